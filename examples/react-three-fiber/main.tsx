// A character in React Three Fiber, with its own clips and one retargeted from motion capture.
/** @jsxImportSource react */
/// <reference types="vite/client" />
import { type Clip, removeTravel } from '@ossein/core';
import { retarget } from '@ossein/retarget';
import { OsseinCharacter, OsseinLoader } from '@ossein/three';
import { Canvas, useFrame } from '@react-three/fiber';
import { StrictMode, useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import idle from '../../fixtures/demo/idle.md5anim?url';
import stroll from '../../fixtures/demo/stroll.bvh?url';
import mesh from '../../fixtures/demo/walker.md5mesh?url';
import colors from '../../fixtures/demo/walker.png?url';
import normals from '../../fixtures/demo/walker_local.png?url';
import wave from '../../fixtures/demo/wave.md5anim?url';

// Vite renames the files when it builds, so each is given its name here.
const files = { 'walker.md5mesh': mesh, 'walker.png': colors, 'walker_local.png': normals, idle, wave };
const hero = await new OsseinCharacter({ skinner: 'gpu' }).load(files);
const motion = await new OsseinLoader().loadAsync({ stroll });
const [walk] = retarget(motion.model, hero.model).clips;
const clips = [removeTravel(hero.model, walk), ...hero.model.clips];

function Hero({ clip }: { clip: Clip }) {
  useEffect(() => void hero.crossFade(clip, 0.3), [clip]);
  useFrame((_, seconds) => hero.update(seconds));
  return <primitive object={hero} rotation-y={-0.4} />;
}

function App() {
  const [playing, setPlaying] = useState(clips[0]);
  return (
    <>
      <Canvas shadows="percentage" camera={{ position: [0, 0.4, 4], fov: 35 }}>
        <color attach="background" args={['#dde3ea']} />
        <hemisphereLight args={['white', 'grey', 1.2]} />
        <directionalLight position={[3, 6, 4]} intensity={2.2} castShadow shadow-normalBias={0.03} />
        <group position-y={-0.8}>
          <Hero clip={playing} />
          <mesh rotation-x={-Math.PI / 2} receiveShadow>
            <circleGeometry args={[1.5, 64]} />
            <meshLambertMaterial color="#b8bfc7" />
          </mesh>
        </group>
      </Canvas>
      <nav>
        {clips.map((clip) => (
          <button key={clip.name} type="button" disabled={clip === playing} onClick={() => setPlaying(clip)}>
            {clip.name}
          </button>
        ))}
      </nav>
    </>
  );
}

createRoot(document.querySelector('#root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
