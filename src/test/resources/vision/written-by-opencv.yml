%YAML:1.0
---
calibration_time: "Tue 03 Mar 10:15:00"
image_width: 640
image_height: 480
# flags: +fix_k4 +fix_k5
flags: 6144
fisheye_model: 0
camera_matrix: !!opencv-matrix
   rows: 3
   cols: 3
   dt: d
   data: [ 610.5, 0., 322., 0., 611., 238.25, 0., 0., 1. ]
distortion_coefficients: !!opencv-matrix
   rows: 5
   cols: 1
   dt: d
   data: [ -0.20000000000000001, 0.050000000000000003, 0.001, 0., 0. ]
image_points: !!opencv-matrix
   rows: 1
   cols: 2
   dt: "2f"
   data: [ 1., 1., 1., 1. ]
avg_reprojection_error: 0.20999999999999999
