# dotnet build MyPlugin -o plugin
# fsi run example.yaml --plugin plugin
# The closed form gives 74.76 Hz for the first mode; these triangles approach it from below.
title: A simply supported steel plate on Morley triangles
parts:
  plate:
    mesh: { type: rectangle, length: 1 m, width: 0.7 m, divisions: [60, 42] }
    elements:
      - { type: morley-plate, material: steel, thickness: 10 mm }
    supports: { x-min: simple, x-max: simple, y-min: simple, y-max: simple }
analysis: { type: modes, count: 4 }
