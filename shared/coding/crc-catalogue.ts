// Parameters, check values and aliases from Greg Cook's Catalogue of parametrised CRC algorithms.
import type { CrcModel } from './crc';

export interface CatalogueModel extends CrcModel {
  /** The CRC of the ASCII text 123456789. */
  check: bigint;
  aliases: string[];
}

// Name (which holds the width), polynomial, initial value, what is reflected, final XOR, check value, aliases.
const TABLE = `
CRC-3/GSM 3 0 none 7 4
CRC-3/ROHC 3 7 both 0 6
CRC-4/G-704 3 0 both 0 7 CRC-4/ITU
CRC-4/INTERLAKEN 3 f none f b
CRC-5/EPC-C1G2 09 09 none 00 00 CRC-5/EPC
CRC-5/G-704 15 00 both 00 07 CRC-5/ITU
CRC-5/USB 05 1f both 1f 19
CRC-6/CDMA2000-A 27 3f none 00 0d
CRC-6/CDMA2000-B 07 3f none 00 3b
CRC-6/DARC 19 00 both 00 26
CRC-6/G-704 03 00 both 00 06 CRC-6/ITU
CRC-6/GSM 2f 00 none 3f 13
CRC-7/MMC 09 00 none 00 75 CRC-7
CRC-7/ROHC 4f 7f both 00 53
CRC-7/UMTS 45 00 none 00 61
CRC-8/AUTOSAR 2f ff none ff df
CRC-8/BLUETOOTH a7 00 both 00 26
CRC-8/CDMA2000 9b ff none 00 da
CRC-8/DARC 39 00 both 00 15
CRC-8/DVB-S2 d5 00 none 00 bc
CRC-8/GSM-A 1d 00 none 00 37
CRC-8/GSM-B 49 00 none ff 94
CRC-8/HITAG 1d ff none 00 b4
CRC-8/I-432-1 07 00 none 55 a1 CRC-8/ITU
CRC-8/I-CODE 1d fd none 00 7e
CRC-8/LTE 9b 00 none 00 ea
CRC-8/MAXIM-DOW 31 00 both 00 a1 CRC-8/MAXIM DOW-CRC
CRC-8/MIFARE-MAD 1d c7 none 00 99
CRC-8/NRSC-5 31 ff none 00 f7
CRC-8/OPENSAFETY 2f 00 none 00 3e
CRC-8/ROHC 07 ff both 00 d0
CRC-8/SAE-J1850 1d ff none ff 4b
CRC-8/SMBUS 07 00 none 00 f4 CRC-8
CRC-8/TECH-3250 1d ff both 00 97 CRC-8/AES CRC-8/EBU
CRC-8/WCDMA 9b 00 both 00 25
CRC-10/ATM 233 000 none 000 199 CRC-10 CRC-10/I-610
CRC-10/CDMA2000 3d9 3ff none 000 233
CRC-10/GSM 175 000 none 3ff 12a
CRC-11/FLEXRAY 385 01a none 000 5a3 CRC-11
CRC-11/UMTS 307 000 none 000 061
CRC-12/CDMA2000 f13 fff none 000 d4d
CRC-12/DECT 80f 000 none 000 f5b X-CRC-12
CRC-12/GSM d31 000 none fff b34
CRC-12/UMTS 80f 000 out 000 daf CRC-12/3GPP
CRC-13/BBC 1cf5 0000 none 0000 04fa
CRC-14/DARC 0805 0000 both 0000 082d
CRC-14/GSM 202d 0000 none 3fff 30ae
CRC-15/CAN 4599 0000 none 0000 059e CRC-15
CRC-15/MPT1327 6815 0000 none 0001 2566
CRC-16/ARC 8005 0000 both 0000 bb3d ARC CRC-16 CRC-16/LHA CRC-IBM
CRC-16/CDMA2000 c867 ffff none 0000 4c06
CRC-16/CMS 8005 ffff none 0000 aee7
CRC-16/DDS-110 8005 800d none 0000 9ecf
CRC-16/DECT-R 0589 0000 none 0001 007e R-CRC-16
CRC-16/DECT-X 0589 0000 none 0000 007f X-CRC-16
CRC-16/DNP 3d65 0000 both ffff ea82
CRC-16/EN-13757 3d65 0000 none ffff c2b7
CRC-16/GENIBUS 1021 ffff none ffff d64e CRC-16/DARC CRC-16/EPC CRC-16/EPC-C1G2 CRC-16/I-CODE
CRC-16/GSM 1021 0000 none ffff ce3c
CRC-16/IBM-3740 1021 ffff none 0000 29b1 CRC-16/AUTOSAR CRC-16/CCITT-FALSE
CRC-16/IBM-SDLC 1021 ffff both ffff 906e CRC-16/ISO-HDLC CRC-16/ISO-IEC-14443-3-B CRC-16/X-25 CRC-B X-25
CRC-16/ISO-IEC-14443-3-A 1021 c6c6 both 0000 bf05 CRC-A
CRC-16/KERMIT 1021 0000 both 0000 2189 CRC-16/BLUETOOTH CRC-16/CCITT-TRUE CRC-16/V-41-LSB KERMIT
CRC-16/LJ1200 6f63 0000 none 0000 bdf4
CRC-16/M17 5935 ffff none 0000 772b
CRC-16/MAXIM-DOW 8005 0000 both ffff 44c2 CRC-16/MAXIM
CRC-16/MCRF4XX 1021 ffff both 0000 6f91
CRC-16/MODBUS 8005 ffff both 0000 4b37 MODBUS
CRC-16/NRSC-5 080b ffff both 0000 a066
CRC-16/OPENSAFETY-A 5935 0000 none 0000 5d38
CRC-16/OPENSAFETY-B 755b 0000 none 0000 20fe
CRC-16/PROFIBUS 1dcf ffff none ffff a819 CRC-16/IEC-61158-2
CRC-16/RIELLO 1021 b2aa both 0000 63d0
CRC-16/SPI-FUJITSU 1021 1d0f none 0000 e5cc CRC-16/AUG-CCITT
CRC-16/T10-DIF 8bb7 0000 none 0000 d0db
CRC-16/TELEDISK a097 0000 none 0000 0fb3
CRC-16/TMS37157 1021 89ec both 0000 26b1
CRC-16/UMTS 8005 0000 none 0000 fee8 CRC-16/BUYPASS CRC-16/VERIFONE
CRC-16/USB 8005 ffff both ffff b4c8
CRC-16/XMODEM 1021 0000 none 0000 31c3 CRC-16/ACORN CRC-16/LTE CRC-16/V-41-MSB XMODEM ZMODEM
CRC-17/CAN-FD 1685b 00000 none 00000 04f03
CRC-21/CAN-FD 102899 000000 none 000000 0ed841
CRC-24/BLE 00065b 555555 both 000000 c25a56
CRC-24/FLEXRAY-A 5d6dcb fedcba none 000000 7979bd
CRC-24/FLEXRAY-B 5d6dcb abcdef none 000000 1f23b8
CRC-24/INTERLAKEN 328b63 ffffff none ffffff b4f3e6
CRC-24/LTE-A 864cfb 000000 none 000000 cde703
CRC-24/LTE-B 800063 000000 none 000000 23ef52
CRC-24/OPENPGP 864cfb b704ce none 000000 21cf02 CRC-24
CRC-24/OS-9 800063 ffffff none ffffff 200fa5
CRC-30/CDMA 2030b9c7 3fffffff none 3fffffff 04c34abf
CRC-31/PHILIPS 04c11db7 7fffffff none 7fffffff 0ce9e46c
CRC-32/AIXM 814141ab 00000000 none 00000000 3010bf7f CRC-32Q
CRC-32/AUTOSAR f4acfb13 ffffffff both ffffffff 1697d06a
CRC-32/BASE91-D a833982b ffffffff both ffffffff 87315576 CRC-32D
CRC-32/BZIP2 04c11db7 ffffffff none ffffffff fc891918 CRC-32/AAL5 CRC-32/DECT-B B-CRC-32
CRC-32/CD-ROM-EDC 8001801b 00000000 both 00000000 6ec2edc4
CRC-32/CKSUM 04c11db7 00000000 none ffffffff 765e7680 CKSUM CRC-32/POSIX
CRC-32/ISCSI 1edc6f41 ffffffff both ffffffff e3069283 CRC-32/BASE91-C CRC-32/CASTAGNOLI CRC-32/INTERLAKEN CRC-32C CRC-32/NVME
CRC-32/ISO-HDLC 04c11db7 ffffffff both ffffffff cbf43926 CRC-32 CRC-32/ADCCP CRC-32/V-42 CRC-32/XZ PKZIP
CRC-32/JAMCRC 04c11db7 ffffffff both 00000000 340bc6d9 JAMCRC
CRC-32/MEF 741b8cd7 ffffffff both 00000000 d2c22f51
CRC-32/MPEG-2 04c11db7 ffffffff none 00000000 0376e6e7
CRC-32/XFER 000000af 00000000 none 00000000 bd0be338 XFER
CRC-40/GSM 0004820009 0000000000 none ffffffffff d4164fc646
CRC-64/ECMA-182 42f0e1eba9ea3693 0000000000000000 none 0000000000000000 6c40df5f0b497347 CRC-64
CRC-64/GO-ISO 000000000000001b ffffffffffffffff both ffffffffffffffff b90956c775a41001
CRC-64/MS 259c84cba6426349 ffffffffffffffff both 0000000000000000 75d4b74f024eceea
CRC-64/NVME ad93d23594c93659 ffffffffffffffff both ffffffffffffffff ae8b14860a799888
CRC-64/REDIS ad93d23594c935a9 0000000000000000 both 0000000000000000 e9c6d914c4b8d9ca
CRC-64/WE 42f0e1eba9ea3693 ffffffffffffffff none ffffffffffffffff 62ec59e3f1a4f00a
CRC-64/XZ 42f0e1eba9ea3693 ffffffffffffffff both ffffffffffffffff 995dc9bbdf1939fa CRC-64/GO-ECMA
CRC-82/DARC 0308c0111011401440411 000000000000000000000 both 000000000000000000000 09ea83f625023801fd612
`;

function modelOf(row: string): CatalogueModel {
  const [name, poly, init, reflected, xorout, check, ...aliases] = row.split(' ');
  return {
    name,
    width: parseInt(name.slice('CRC-'.length), 10),
    poly: BigInt(`0x${poly}`),
    init: BigInt(`0x${init}`),
    refin: reflected === 'both' || reflected === 'in',
    refout: reflected === 'both' || reflected === 'out',
    xorout: BigInt(`0x${xorout}`),
    check: BigInt(`0x${check}`),
    aliases,
  };
}

export const crcCatalogue: readonly CatalogueModel[] = TABLE.trim().split('\n').map(modelOf);
