// Model-labelled from each file's hierarchy: shoulder, elbow, wrist, hip, knee, ankle and, if any, ball.
// `#` stands for the side, as the pair of strings after it spells it; a number pair gives joint indices.
const WORDS = ['Left', 'Right'];
const UPPER = ['L', 'R'];
/** bob and ingrid have the joints called R on their left. */
const SWAPPED = ['R', 'L'];
const LOWER = ['l', 'r'];
const MIXAMO = ['#Arm #ForeArm #Hand #UpLeg #Leg #Foot #ToeBase', WORDS];
const TOELESS = ['#Arm #ForeArm #Hand #UpLeg #Leg #Foot', WORDS];
const POSER = ['#Shldr #ForeArm #Hand #Thigh #Shin #Foot', LOWER];
const BY_JOINT = ['#Shoulder #Elbow #Wrist #Hip #Knee #Ankle', WORDS];

export const SOURCES = {
  animated_drawings_zombie: MIXAMO,
  backflip_single_line: MIXAMO,
  bandai_namco_walk: ['UpperArm_# LowerArm_# Hand_# UpperLeg_# LowerLeg_# Foot_# Toes_#', UPPER],
  biped_style_zup: ['#_UpperArm #_Forearm #_Hand #_Thigh #_Calf #_Foot', WORDS],
  boxing_extra_row: BY_JOINT,
  brekel_kinect: TOELESS,
  cmu_05_20_daz: POSER,
  cmu_05_20_motionbuilder: MIXAMO,
  cmu_walk_12_01: MIXAMO,
  lafan1_dance_excerpt: TOELESS,
  makehuman_tpose: ['upperarm01.# lowerarm01.# wrist.# upperleg01.# lowerleg01.# foot.#', UPPER],
  makehuman_walk: ['UpArm_# LoArm_# Hand_# UpLeg_# LoLeg_# Foot_#', UPPER],
  mixamo_blender_walk_circle: MIXAMO,
  mixed_rotation_orders: TOELESS,
  mocopi_jump: ['#_up_arm #_low_arm #_hand #_up_leg #_low_leg #_foot', LOWER],
  perception_neuron: TOELESS,
  rokoko_dance: MIXAMO,
  secondlife_walk: POSER,
  six_channel_walk_cycle: BY_JOINT,
  smpl_momask: ['#_shoulder #_elbow #_wrist #_hip #_knee #_ankle', WORDS],
  threejs_pirouette: POSER,
  video2bvh: TOELESS,
  xsens_style: BY_JOINT,
};

export const TARGETS = {
  'gltf/Soldier.glb': MIXAMO,
  'gltf/RobotExpressive.glb': ['UpperArm.# LowerArm.# Palm2.# UpperLeg.# LowerLeg.# Foot.#', UPPER],
  'gltf/AnimationLibrary_Godot_Standard.gltf': [
    'DEF-upper_arm.# DEF-forearm.# DEF-hand.# DEF-thigh.# DEF-shin.# DEF-foot.# DEF-toe.#',
    UPPER,
  ],
  'gltf/m2m-sample-rig.glb': ['upperarm_# lowerarm_# hand_# thigh_# calf_# foot_# ball_#', LOWER],
  'gltf/Mage.glb': ['upperarm.# lowerarm.# wrist.# upperleg.# lowerleg.# foot.# toes.#', LOWER],
  'gltf/cryptovoxels.vrm': ['#~arm #~elbow #~wrist #~leg #~knee #~ankle #~toe', WORDS],
  'gltf/CesiumMan.glb': [
    [7, 9, 11, 13, 15, 17, 19],
    [8, 10, 12, 14, 16, 18, 20],
  ],
  'md5/bob/Bob.md5mesh': ['upperarm.# forearm.# wrist.# thigh.# shin.# ankle.# toe.#', SWAPPED],
  'md5/ingrid/ingrid_mesh.md5mesh': [
    'bicipite_# avambraccio_# mano_# gamba_# polpaccio_# piede_# avampiede_#',
    SWAPPED,
  ],
  'md5/human/body.md5mesh': ['upper_arm.# forearm.# hand.# thigh.# shin.# ankle.# toe.#', UPPER],
};

/** Joint indices, left side then right. */
export function limbsOf({ skeleton }, rig) {
  const [pattern, sides] = rig;
  if (typeof pattern !== 'string') return rig;
  const names = skeleton.names.map((name) => name.replace(/.*:/, '').replace(' ', '~'));
  return sides.map((side) =>
    pattern.split(' ').map((name) => {
      const joint = names.indexOf(name.replace('#', side));
      if (joint < 0) throw new Error(`no joint ${name}`);
      return joint;
    }),
  );
}

/** The way that each target's toes point, where that is not +Z. */
export const FACING = {
  'gltf/Soldier.glb': '-z',
  'gltf/cryptovoxels.vrm': '-z',
  'gltf/CesiumMan.glb': '+x',
  'md5/bob/Bob.md5mesh': '-y',
  'md5/ingrid/ingrid_mesh.md5mesh': '-y',
  'md5/human/body.md5mesh': '-x',
};
