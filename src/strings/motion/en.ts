export const en = {
  graphs: 'Graphs',
  length: 'Length',
  lengthIs: 'length {0}',
  chordIs: 'chord {0}',
  polygonIs: 'polygon {0}',
  spacing: 'Spacing',
  equalTime: 'equal times',
  equalLength: 'equal lengths',
  'constant-speed': 'Constant speed',
};
