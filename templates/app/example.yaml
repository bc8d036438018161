# dotnet run -- run example.yaml
title: A silicon cantilever plate in water
parts:
  plate:
    mesh: { type: rectangle, length: 500 um, width: 250 um, divisions: [24, 12] }
    elements:
      - { type: penalty-plate, material: silicon, thickness: 10 um, degree: 3 }
    supports: { x-min: clamped }
fluid-loads:
  - { type: stokes-strips, where: plate, fluid: water }
analysis: { type: modes, count: 6 }
