// Small, sound files that use as much of each format as they can.

export const BVH = `HIERARCHY
ROOT Hips
{
  OFFSET 0.5 10.25 0
  CHANNELS 6 Xposition Yposition Zposition Zrotation Xrotation Yrotation
  JOINT Left Leg
  {
    OFFSET 1.5 -2 0
    CHANNELS 9 Xposition Yposition Zposition Xrotation Yrotation Zrotation Xscale Yscale Zscale
    JOINT LeftFoot
    {
      OFFSET 0 -4 0.125
      CHANNELS 1 Xrotation
      End Site
      {
        OFFSET 0 0 1
      }
    }
  }
  JOINT RightFoot
  {
    OFFSET -1.5 -6 0
    CHANNELS 0
  }
}
MOTION
Frames: 3
Frame Time: 0.04
0.5 10.25 0 10.5 -20 30 1.5 -2 0 5 6 7 1 1 1 45
1.5 10.5 0.25 12.125 -21 33 1.5 -2.5 0 8 -9 10 1 1.5 1 50.0625
2.5 10.75 0.5 14 -22 36 1.5 -3 0 11 12 -13 2 1 1 -55.5
`;

export const MD5_MESH = `MD5Version 10
commandline "by hand"
numJoints 2
numMeshes 1
joints {
  "root" -1 ( 0 0 1.5 ) ( 0 0 0 )
  "upper arm" 0 ( 2 0 1.5 ) ( 0 0 -0.7071067812 ) // root
}
mesh {
  shader "models/arm"
  numverts 3
  vert 0 ( 0 0.25 ) 0 1
  vert 1 ( 1 0.25 ) 1 2
  vert 2 ( 0.5 1 ) 3 1
  numtris 1
  tri 0 0 2 1
  numweights 4
  weight 0 0 1 ( 0 0 0 )
  weight 1 0 0.25 ( 2 0 0 )
  weight 2 1 0.75 ( 0 0 0 )
  weight 3 1 1 ( 3 0 0 )
}
`;

export const MD5_MESH_11 = MD5_MESH.replace('MD5Version 10', 'MD5Version 11')
  .replace('  shader', '  name "sleeve"\n  flags {\n    vertexColor\n  }\n  shader')
  .replace(/vert \d.*/g, '$& ( 1 0.5 0.25 1 )');

export const MD5_MESH_12 = MD5_MESH.replace('MD5Version 10', 'MD5Version 12')
  .replace(/vert \d.*/g, '$& ( 1 0 0 ) ( 0 0 1 -1 )')
  .replace(
    /}\n$/,
    `  numvertexcolors 3\n${[0, 1, 2].map((v) => `  vertexcolor ${v} ( 0 ${v / 2} 1 1 )\n`).join('')}}\n`,
  );

export const MD5_ANIM = `MD5Version 10
commandline ""
numFrames 2
numJoints 2
frameRate 24
numAnimatedComponents 3
hierarchy {
  "root" -1 33 0
  "upper arm" 0 2 2 // root
}
bounds {
  ( 0 0 0 ) ( 1 1 1 )
  ( 0 0 0 ) ( 1 1 1 )
}
baseframe {
  ( 0 0 1.5 ) ( 0 0 0 )
  ( 2 0 0 ) ( 0 0 -0.7071067812 )
}
frame 0 {
  0 0
  0
}
frame 1 {
  10.5 -0.7071067812
  0.25
}
`;
