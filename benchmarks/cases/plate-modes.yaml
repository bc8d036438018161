# The plate of peers/scipy_plate.py and peers/ccx_plate.py.
title: Modes of a simply supported steel plate
parameters: { divisions: [160, 160], count: 20 }
parts:
  plate:
    mesh: { type: rectangle, length: 1 m, width: 0.7 m, divisions: $divisions }
    elements:
      - { type: hybrid-plate, material: steel, thickness: 1 mm, in-plane: false }
    supports: { x-min: simple, x-max: simple, y-min: simple, y-max: simple }
analysis: { type: modes, count: $count }
