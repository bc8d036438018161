# Table 2 of Kerboua and Lakis: a square plate with flow on both faces, at their mass ratio of 0.93.
# Their printed velocities are 0.88 times these, for a reason that docs/methods/plate-flow.md gives.
title: Critical velocities of a square sheet under three kinds of support
parameters:
  edges: { y-min: clamped, y-max: clamped }
materials:
  aluminium: { type: isotropic, young: 70 GPa, poisson: 0.3, density: 2700 kg/m^3 }
  cold-air: { type: fluid, density: 1.2555 kg/m^3 }
parts:
  sheet:
    mesh: { type: rectangle, length: 1 m, width: 1 m, divisions: [8, 8] }
    elements:
      - { type: hybrid-plate, material: aluminium, thickness: 0.5 mm }
    supports: $edges
fluid-loads:
  - type: potential-flow
    where: sheet
    fluid: cold-air
    convection: wavenumber
    above: { boundary: unbounded }
    below: { boundary: unbounded }
analysis: { type: stability, count: 3, velocities: { from: 0 m/s, to: 18 m/s, count: 19 } }
study:
  type: compare
  variants:
    clamped: { edges: { y-min: clamped, y-max: clamped } }
    simple: { edges: { y-min: simple, y-max: simple } }
    cantilever: { edges: { x-min: clamped } }
