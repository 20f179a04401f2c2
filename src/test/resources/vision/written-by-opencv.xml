<?xml version="1.0"?>
<opencv_storage>
<framesCount>20</framesCount>
<cameraResolution>
  640 480</cameraResolution>
<cameraMatrix type_id="opencv-matrix">
  <rows>3</rows>
  <cols>3</cols>
  <dt>d</dt>
  <data>
    610.5 0. 322. 0. 611. 238.25 0. 0. 1.</data></cameraMatrix>
<dist_coeffs type_id="opencv-matrix">
  <rows>1</rows>
  <cols>5</cols>
  <dt>d</dt>
  <data>
    -0.20000000000000001 0.050000000000000003 0.001 0. 0.</data></dist_coeffs>
<avg_reprojection_error>0.20999999999999999</avg_reprojection_error>
</opencv_storage>
