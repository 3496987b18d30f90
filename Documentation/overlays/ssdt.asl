// SPDX-License-Identifier: GPL-2.0
/*
 * A display on a PC's serial port. Change the port's path, which is
 * /sys/class/tty/ttyS1/device/firmware_node/path or the same file two folders
 * further up, and the display's properties.
 */
DefinitionBlock ("", "SSDT", 2, "SLCD", "DISPLAY", 1)
{
	Device (\_SB.LCD0)
	{
		/* Matches by the compatible below. */
		Name (_HID, "PRP0001")

		/* The driver takes its speed from current-speed, not from here. */
		Name (_CRS, ResourceTemplate () {
			UartSerialBusV2 (9600, DataBitsEight, StopBitsOne, 0, LittleEndian,
					 ParityTypeNone, FlowControlNone, 16, 16,
					 "\\_SB.PCI0.S08.COM2")
		})

		Name (_DSD, Package () {
			ToUUID ("daffd814-6eba-4d8c-8a91-bc9bbf4aa301"),
			Package () {
				Package () { "compatible", "seetron,bpp-420" },
				Package () { "current-speed", 9600 },
			}
		})
	}
}
