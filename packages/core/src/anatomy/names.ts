export type Side = 'left' | 'right';

// Matched against lower-case words without accents, parted by spaces. English, Italian, Spanish,
// Portuguese, French, German, Russian, Japanese and Chinese. The first pattern that fits decides.
const MARKS = {
  control: /\b(ik|fk|ctrl|control|pole|target|tag|mch|socket|slot|footsteps)\b|pole ?target|handslot/,
  extra:
    /wing|tail|hair|cape|cloak|skirt|coat|cloth|ribbon|breast|bust|armou?r|weapon|sword|\b(arme|lamp|lantern|torch|shield|staff|wand|gun|rifle|pistol)\b|\bears?\b|髪|スカート|羽|翼/,
  helper: /twist|middle hand|\broll\b|\b(end|nub|leaf|top|tip|site)\b|捩/,
};
const END_PARTS = {
  toes: /toe|\bball\b|fore ?foot|avampiede|orteil|zehe|つま先|趾/,
  Thumb: /thumb|\bthm\b|pollice|pulgar|polegar|pouce|daumen|親指|拇指/,
  Index: /index|indice|zeige|人差?指|食指/,
  Middle: /middle|\bmid\b|medio|majeur|mittel|中指/,
  Little: /pinky|pinkie|little|mignolo|menique|auricul|小指/,
  Ring: /\bring|anul|annul|薬指|无名指/,
  foot: /foot|ankle|\bpiede?\b|\bpie\b|\bpe\b|caviglia|tobillo|cheville|fu(ss|ß)|стопа|足首|脚踝/,
  hand: /hand|wrist|\bmano\b|\bmao\b|polso|muneca|poignet|кисть|手首|手腕/,
};
const LIMB_PARTS = {
  knee: /knee|shin|calf|\blo(w|wer)? ?leg|leg lower|polpaccio|ginocchio|rodilla|joelho|genou|mollet|tibia|knie|unterschenkel|голень|колено|ひざ|膝|小腿/,
  thigh: /thigh|up(per)? ?leg|leg upper|coscia|muslo|coxa|cuisse|femur|oberschenkel|бедро|大腿/,
  leg: /\bleg\b|gamba|pierna|perna|jambe|bein|нога|足/,
  elbow:
    /elbow|fore ?arm|\blo(w|wer)? ?arm|arm lower|avambraccio|gomito|antebra|codo|avant ?bras|coude|unterarm|предплечье|локоть|ひじ|肘|前腕|前臂/,
  upperArm: /up(per)? ?arm|\barm\b|shldr|bicip|bicep|braccio|brazo|braco|\bbras\b|oberarm|humerus|腕|上臂/,
};
const TRUNK_PARTS = {
  shoulder: /shoulder|clavic|collar|肩/,
  head: /\bhead\b|testa|cabeza|cabeca|tete|kopf|голова|頭|头/,
  neck: /neck|collo|cuello|pescoco|\bcou\b|hals|шея|首|颈/,
  hips: /\bhips?\b|pelvis|bacino|cadera|bassin|becken|таз|腰/,
};
const LEFT = /\b(l|left|lft|sx|sinistr[ao]|izq\w*|esq\w*|gauche|links?)\b|左|лев/;
const RIGHT = /\b(r|right|rgt|dx|destr[ao]|der|derech[ao]|direit[ao]|droite?|rechts?)\b|右|прав/;

export type Part = keyof (typeof MARKS & typeof END_PARTS & typeof LIMB_PARTS & typeof TRUNK_PARTS);

/** What a joint's name suggests. Evidence only: conventions contradict each other. */
export interface NameHint {
  readonly part?: Part;
  readonly side?: Side;
}

export function readName(name: string): NameHint {
  return hintOf(name, Object.entries({ ...MARKS, ...END_PARTS, ...LIMB_PARTS, ...TRUNK_PARTS }));
}

/** As `readName`, but blind to the trunk, hands and feet, whose words a reader's bundle can then leave out. */
export function readLimbNames(names: readonly string[]): NameHint[] {
  const patterns = Object.entries({ ...MARKS, ...LIMB_PARTS });
  return names.map((name) => hintOf(name, patterns));
}

function hintOf(name: string, patterns: [part: string, pattern: RegExp][]): NameHint {
  const words = name
    .slice(name.lastIndexOf(':') + 1)
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize()
    .replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, ' ')
    .replace(/[^\p{L}]+/gu, ' ')
    .toLowerCase();
  // Exporters mark with two underscores the filler joints that they add between bones.
  const part = name.startsWith('__')
    ? 'helper'
    : (patterns.find(([, pattern]) => pattern.test(words))?.[0] as Part | undefined);
  return { part, side: LEFT.test(words) ? 'left' : RIGHT.test(words) ? 'right' : undefined };
}

/** Whether a name marks its joint as a control, a prop or clothing, and so no part of the body. */
export function isForeign(hint?: NameHint): boolean {
  return hint?.part === 'control' || hint?.part === 'extra';
}
