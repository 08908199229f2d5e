import { encodePng } from '@ossein/image';

export const file = (path, content) => ({
  path,
  bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
});

/** A root that moves 1 along x each frame, and a joint 10 above it that swings round to -x. */
export const bvhText = (child = 'head') => `HIERARCHY
ROOT hips
{
  OFFSET 0 0 0
  CHANNELS 6 Xposition Yposition Zposition Zrotation Xrotation Yrotation
  JOINT ${child}
  {
    OFFSET 0 10 0
    CHANNELS 3 Zrotation Xrotation Yrotation
    End Site
    {
      OFFSET 0 2 0
    }
  }
}
MOTION
Frames: 3
Frame Time: 0.1
0 0 0 0 0 0 0 0 0
1 0 0 90 0 0 0 0 0
2 0 0 90 0 0 0 0 0
`;

const RIG = ['origin', 'spine', 'neck'];

/** A chain of joints up z, 1 apart, and one triangle on the first. */
export const meshText = ({ joints = RIG, shader = 'skin' } = {}) => `MD5Version 10
commandline ""
numJoints ${joints.length}
numMeshes 1
joints {
${joints.map((name, i) => `"${name}" ${i - 1} ( 0 0 ${i} ) ( 0 0 0 )`).join('\n')}
}
mesh {
shader "${shader}"
numverts 3
vert 0 ( 0 0 ) 0 1
vert 1 ( 1 0 ) 1 1
vert 2 ( 0 1 ) 2 1
numtris 1
tri 0 0 1 2
numweights 3
weight 0 0 1 ( 0 0 0 )
weight 1 0 1 ( 0 1 0 )
weight 2 0 1 ( 0 0 1 )
}
`;

/** The chain moves 4 along x in one frame. */
export const animText = (joints = RIG) => `MD5Version 10
commandline ""
numFrames 2
numJoints ${joints.length}
frameRate 24
numAnimatedComponents 1
hierarchy {
${joints.map((name, i) => `"${name}" ${i - 1} ${i === 0 ? 1 : 0} 0`).join('\n')}
}
bounds {
( 0 0 0 ) ( 1 1 1 )
( 0 0 0 ) ( 1 1 1 )
}
baseframe {
${joints.map((_, i) => `( 0 0 ${Math.min(i, 1)} ) ( 0 0 0 )`).join('\n')}
}
frame 0 { 0 }
frame 1 { 4 }
`;

/** One row of RGBA pixels. */
export const png = (...pixels) =>
  encodePng({ width: pixels.length, height: 1, data: Uint8Array.from(pixels.flat()) });
export const RED = [255, 0, 0, 255];
export const BLUE = [0, 0, 255, 255];
