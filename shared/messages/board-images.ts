import { catalogue } from './text';

export const boardImageSays = catalogue({
  notFpga: {
    en: 'This is not an FPGA image. In Quartus, have the assembler write a Raw Binary File (.rbf), and choose that.',
    it: "Questa non è un'immagine per FPGA. In Quartus fai generare all'assembler un Raw Binary File (.rbf) e scegli quello.",
  },
  notFirmware: {
    en: 'This is not a firmware image. Choose the .elf file for the MCU, such as virtlab-user-spi-tester.elf.',
    it: "Questa non è un'immagine di firmware. Scegli il file .elf per il microcontrollore, ad esempio virtlab-user-spi-tester.elf.",
  },
  firmwareForFpga: {
    en: 'This is firmware for an MCU, not an FPGA image. Choose the .rbf file.',
    it: "Questo è un firmware per microcontrollore, non un'immagine per FPGA. Scegli il file .rbf.",
  },
  empty: {
    en: 'The file is empty, so it is not an image. Build it again.',
    it: "Il file è vuoto, quindi non è un'immagine. Generalo di nuovo.",
  },
  cutShort: {
    en: 'This .{kind} image is cut short or damaged. Build it or copy it again.',
    it: 'Questa immagine .{kind} è troncata o danneggiata. Generala o copiala di nuovo.',
  },
  notArm: {
    en: 'This ELF file is not for a 32-bit little-endian ARM processor. Choose the one built for the STM32.',
    it: "Questo file ELF non è per un processore ARM a 32 bit little-endian. Scegli quello compilato per l'STM32.",
  },
  nothingToLoad: {
    en: 'This ELF file has nothing to load. Choose the linked program, not an object file.',
    it: 'Questo file ELF non contiene nulla da caricare. Scegli il programma dopo il link, non un file oggetto.',
  },
  outsideFlash: {
    en: "This firmware loads at {address}, outside the MCU's flash memory, which starts at 0x08000000. Check its linker script.",
    it: 'Questo firmware si carica a {address}, fuori dalla memoria flash del microcontrollore, che inizia a 0x08000000. Controlla lo script del linker.',
  },
  oddSize: {
    en: '{file} is far from the size of an image for the 10CL025. Check the device in the Quartus project.',
    it: "{file} ha una dimensione ben diversa da quella di un'immagine per la 10CL025. Controlla il dispositivo nel progetto Quartus.",
  },
  stale: {
    en: '{file} is older than {source}, so it may not hold your latest changes. Compile the design again.',
    it: '{file} è più vecchio di {source}, quindi potrebbe non contenere le ultime modifiche. Ricompila il circuito.',
  },
  summary: { en: '{file}: {kind}, {size} kB', it: '{file}: {kind}, {size} kB' },
  forPart: { en: '{kind} for {part}', it: '{kind} per {part}' },
  rbf: { en: 'raw FPGA image', it: 'immagine FPGA grezza' },
  sof: { en: 'Quartus image', it: 'immagine Quartus' },
  bit: { en: 'Xilinx bitstream', it: 'bitstream Xilinx' },
  elf: { en: 'ARM firmware', it: 'firmware ARM' },
});
