%YAML:1.0
---
# The simulator's camera. A real camera needs a file of its own: see README.md in this folder.
guidetube_version: 1
image_width: 1280
image_height: 960
camera_matrix: !!opencv-matrix
   rows: 3
   cols: 3
   dt: d
   data: [ 1200., 0., 639.5, 0., 1200., 479.5, 0., 0., 1. ]
distortion_coefficients: !!opencv-matrix
   rows: 5
   cols: 1
   dt: d
   data: [ -0.16, 0.03, 0., 0., 0. ]
