#include "textflag.h"

// DIGIT gathers one digit of the eight sectors in Z26 to Z29.
#define DIGIT(bytes, digit) \
	VPERMB Z26, bytes, digit     \
	VPERMB Z27, bytes, K1, digit \
	VPERMB Z28, bytes, K2, digit \
	VPERMB Z29, bytes, K3, digit

// ROW adds the sectors' digits, in Z16 to Z20, times one digit of the factors to six sums.
#define ROW(offset, s0, s1, s2, s3, s4, s5) \
	VMOVDQU64   offset(DI), Z30 \
	VPMADD52LUQ Z30, Z16, s0    \
	VPMADD52LUQ Z30, Z17, s1    \
	VPMADD52LUQ Z30, Z18, s2    \
	VPMADD52LUQ Z30, Z19, s3    \
	VPMADD52LUQ Z30, Z20, s4    \
	VPMADD52HUQ Z30, Z16, s1    \
	VPMADD52HUQ Z30, Z17, s2    \
	VPMADD52HUQ Z30, Z18, s3    \
	VPMADD52HUQ Z30, Z19, s4    \
	VPMADD52HUQ Z30, Z20, s5

#define MASK(bits, mask) \
	MOVQ  bits, R8 \
	KMOVQ R8, mask

// func multiplyLanesIFMA(sums *laneSums, data *byte, stride int, factors *laneFactors, count int, table *[5][64]byte)
TEXT ·multiplyLanesIFMA(SB), NOSPLIT, $0-48
	MOVQ sums+0(FP), AX
	MOVQ data+8(FP), SI
	MOVQ stride+16(FP), DX
	MOVQ factors+24(FP), DI
	MOVQ count+32(FP), CX
	MOVQ table+40(FP), BX

	// K1 to K3 pick a pair of lanes, K4 the 62 bytes of two sectors, and Z31 the last digit's 40 bits.
	MASK($0x00000000ffff0000, K1)
	MASK($0x0000ffff00000000, K2)
	MASK($0xffff000000000000, K3)
	MASK($0x3fffffffffffffff, K4)
	MOVQ         $0xffffffffff, R8
	VPBROADCASTQ R8, Z31

	VMOVDQU64 0(BX), Z21
	VMOVDQU64 64(BX), Z22
	VMOVDQU64 128(BX), Z23
	VMOVDQU64 192(BX), Z24
	VMOVDQU64 256(BX), Z25

	VMOVDQU64 0(AX), Z0
	VMOVDQU64 64(AX), Z1
	VMOVDQU64 128(AX), Z2
	VMOVDQU64 192(AX), Z3
	VMOVDQU64 256(AX), Z4
	VMOVDQU64 320(AX), Z5
	VMOVDQU64 384(AX), Z6
	VMOVDQU64 448(AX), Z7
	VMOVDQU64 512(AX), Z8
	VMOVDQU64 576(AX), Z9

next:
	VMOVDQU64  0(SI), Z26
	VMOVDQU64  62(SI), Z27
	VMOVDQU64  124(SI), Z28
	VMOVDQU8.Z 186(SI), K4, Z29
	PREFETCHT0 992(SI)
	PREFETCHT0 1056(SI)
	PREFETCHT0 1120(SI)
	PREFETCHT0 1184(SI)

	// The multiplier reads only the low 52 bits of a lane, so the first four digits need no mask.
	DIGIT(Z21, Z16)
	DIGIT(Z22, Z17)
	DIGIT(Z23, Z18)
	DIGIT(Z24, Z19)
	DIGIT(Z25, Z20)
	VPSRLQ $4, Z17, Z17
	VPSRLQ $4, Z19, Z19
	VPANDQ Z31, Z20, Z20

	ROW(0, Z0, Z1, Z2, Z3, Z4, Z5)
	ROW(64, Z1, Z2, Z3, Z4, Z5, Z6)
	ROW(128, Z2, Z3, Z4, Z5, Z6, Z7)
	ROW(192, Z3, Z4, Z5, Z6, Z7, Z8)
	ROW(256, Z4, Z5, Z6, Z7, Z8, Z9)

	ADDQ DX, SI
	ADDQ $320, DI
	DECQ CX
	JNZ  next

	VMOVDQU64 Z0, 0(AX)
	VMOVDQU64 Z1, 64(AX)
	VMOVDQU64 Z2, 128(AX)
	VMOVDQU64 Z3, 192(AX)
	VMOVDQU64 Z4, 256(AX)
	VMOVDQU64 Z5, 320(AX)
	VMOVDQU64 Z6, 384(AX)
	VMOVDQU64 Z7, 448(AX)
	VMOVDQU64 Z8, 512(AX)
	VMOVDQU64 Z9, 576(AX)
	VZEROUPPER
	RET

// func vzeroupper()
TEXT ·vzeroupper(SB), NOSPLIT, $0-0
	VZEROUPPER
	RET
