format: 1
chip: co5300
extends: sh8601
doc: Chipone's AMOLED controller, which boards use in place of the SH8601.
source: moononournation/Arduino_GFX Arduino_CO5300.h; lovyan03/LovyanGFX Panel_CO5300.hpp; 78/xiaozhi-esp32 esp32-s3-touch-amoled-1.8-v2
note:
  - The sources disagree on whether it can exchange its axes, and on the bits that mirror the picture, so the driver uses none.
  - Two sources give it 480 x 480 pixels. LovyanGFX drives glass of 410 x 502 from column 22, which needs a child with a larger size.
unverified: No datasheet was read. Arduino_GFX lists the same commands for it as for the SH8601.

display:
  standard_page: { command_page: { page: 0 } }

commands:
  command_page:
    opcode: 0xFE
    doc: Selects the page of commands.
    write: ["PAGE[7:0]"]
    fields:
      PAGE: { doc: "0 has this spec's commands, and the others the vendor's." }
