# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/serial-lcd.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Serial character displays

maintainers:
  - Seriallcd maintainers <maintainers@users.noreply.seriallcd.example>

description:
  A character LCD or VFD that takes text and commands on a UART, 8N1 with no
  hardware flow control. The LCD4041 can sit on an I2C bus instead.

properties:
  compatible:
    enum:
      - adafruit,usb-serial-backpack
      - matrix-orbital,lcd0821
      - matrix-orbital,lcd2021
      - matrix-orbital,lcd2041
      - matrix-orbital,lcd4021
      - matrix-orbital,lcd4041
      - matrix-orbital,lk162-12
      - matrix-orbital,lk202-25
      - matrix-orbital,lk204-25
      - matrix-orbital,lk204-25pc
      - matrix-orbital,lk402-12
      - matrix-orbital,lk404-55
      - matrix-orbital,lk404-at
      - matrix-orbital,vfd2021
      - matrix-orbital,vfd2041
      - matrix-orbital,vfd4021
      - matrix-orbital,vk202-25
      - matrix-orbital,vk204-25
      - nec,fipc8367
      - seetron,backpack-plus
      - seetron,bpk-000
      - seetron,bpp-420
      - seetron,bpp-420-old-mode
      - seetron,bpp-420-v3

  reg:
    description: The 7-bit I2C address; from the factory it is 0x28.
    maxItems: 1

  current-speed:
    description:
      The baud rate that the display is set to. The default is 19200 for Matrix
      Orbital modules, and 9600 for the others.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [1200, 2400, 4800, 9600, 19200, 28800, 38400, 57600, 115200]

  display-width-chars:
    description: Columns. Only the two backpacks come in more than one size.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [8, 12, 16, 20, 24, 32, 40]

  display-height-chars:
    description: Rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [1, 2, 4]

  character-rom:
    description: The controller's character set, Japanese or European.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02]
    default: a00

  default-contrast:
    description: Contrast of a Matrix Orbital LCD; more is darker.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255
    default: 128

  backlight-timeout-minutes:
    description: How long the light stays on once it is turned on; 0 is for ever.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 180
    default: 0

  adafruit,autoscroll-off:
    description:
      Autoscroll has been turned off in the backpack's EEPROM, so the last cell
      can be written without scrolling the screen.
    type: boolean

  linux,keymap:
    description:
      Key codes for the 5x5 key matrix, packed as MATRIX_KEY() packs them. The
      default is KEY_A to KEY_Y, row by row.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 25

  autorepeat:
    description: A key that is held down repeats.
    type: boolean

  gpio-controller: true

  "#gpio-cells":
    const: 2

  gpio-line-names:
    minItems: 1
    maxItems: 6

required:
  - compatible

allOf:
  - if:
      properties:
        compatible:
          contains:
            pattern: "^seetron,"
    then:
      properties:
        current-speed:
          enum: [2400, 9600]
        default-contrast: false
        gpio-controller: false

  - if:
      properties:
        compatible:
          contains:
            pattern: "^seetron,(bpp-420|backpack-plus)"
    then:
      properties:
        display-width-chars:
          const: 20
        display-height-chars:
          const: 4

  - if:
      properties:
        compatible:
          contains:
            pattern: "^matrix-orbital,(lcd|vfd)"
    then:
      properties:
        current-speed:
          enum: [1200, 2400, 9600, 19200]

  - if:
      properties:
        compatible:
          contains:
            const: matrix-orbital,lcd4041
    then:
      properties:
        display-width-chars:
          const: 40
        display-height-chars:
          const: 4
    else:
      properties:
        reg: false

  - if:
      not:
        properties:
          compatible:
            contains:
              pattern: "^matrix-orbital,[lv]k"
    then:
      properties:
        linux,keymap: false
        autorepeat: false

additionalProperties: false

examples:
  - |
    serial {
        display {
            compatible = "seetron,bpp-420";
            current-speed = <2400>;
        };
    };

  - |
    serial {
        display {
            compatible = "matrix-orbital,lk204-25";
            default-contrast = <160>;
            backlight-timeout-minutes = <10>;
            gpio-controller;
            #gpio-cells = <2>;
            /* Up, down and enter, at the start of the first row */
            linux,keymap = <0x00000067 0x0001006c 0x0002001c>;
        };
    };
