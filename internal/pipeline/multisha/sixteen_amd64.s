#include "textflag.h"

// Each register holds one word of all sixteen lanes: Z0 to Z7 the state, and Z16 to Z31 the schedule.

#define XOR3 $0x96
#define CHOOSE $0xca
#define MAJORITY $0xe8

// ROUND leaves the new A in h and the new E in d. BX points to the constants of these sixteen rounds.
#define ROUND(at, a, b, c, d, e, f, g, h, w) \
	VPADDD.BCST at(BX), w, Z8       \
	VPADDD      Z8, h, h            \
	VMOVDQA32   e, Z8               \
	VPTERNLOGD  CHOOSE, g, f, Z8    \
	VPRORD      $6, e, Z9           \
	VPRORD      $11, e, Z10         \
	VPRORD      $25, e, Z11         \
	VPADDD      Z8, h, h            \
	VPTERNLOGD  XOR3, Z11, Z10, Z9  \
	VPADDD      Z9, h, h            \
	VPADDD      h, d, d             \
	VMOVDQA32   a, Z8               \
	VPTERNLOGD  MAJORITY, c, b, Z8  \
	VPRORD      $2, a, Z9           \
	VPRORD      $13, a, Z10         \
	VPRORD      $22, a, Z11         \
	VPTERNLOGD  XOR3, Z11, Z10, Z9  \
	VPADDD      Z8, Z9, Z9          \
	VPADDD      Z9, h, h

// EXTEND replaces the oldest word of the schedule with the next.
#define EXTEND(w0, w1, w9, w14) \
	VPRORD     $7, w1, Z12         \
	VPRORD     $18, w1, Z13        \
	VPSRLD     $3, w1, Z14         \
	VPTERNLOGD XOR3, Z14, Z13, Z12 \
	VPADDD     Z12, w0, w0         \
	VPADDD     w9, w0, w0          \
	VPRORD     $17, w14, Z12       \
	VPRORD     $19, w14, Z13       \
	VPSRLD     $10, w14, Z14       \
	VPTERNLOGD XOR3, Z14, Z13, Z12 \
	VPADDD     Z12, w0, w0

// LOAD takes one lane's block at offset SI. The processor's prefetcher does not keep up with so many streams.
#define LOAD(lane, row) \
	MOVQ       (8*lane)(DX), DI \
	VMOVDQU32  (DI)(SI*1), row  \
	PREFETCHT0 256(DI)(SI*1)    \
	VPSHUFB    Z15, row, row

// WORDS transposes the 4 by 4 words in each quarter of four registers.
#define WORDS(a, b, c, d) \
	VPUNPCKLDQ  b, a, Z8    \
	VPUNPCKHDQ  b, a, Z9    \
	VPUNPCKLDQ  d, c, Z10   \
	VPUNPCKHDQ  d, c, Z11   \
	VPUNPCKLQDQ Z10, Z8, a  \
	VPUNPCKHQDQ Z10, Z8, b  \
	VPUNPCKLQDQ Z11, Z9, c  \
	VPUNPCKHQDQ Z11, Z9, d

// QUARTERS transposes the 4 by 4 quarters of four registers.
#define QUARTERS(a, b, c, d) \
	VSHUFI32X4 $0x44, b, a, Z8   \
	VSHUFI32X4 $0xee, b, a, Z9   \
	VSHUFI32X4 $0x44, d, c, Z10  \
	VSHUFI32X4 $0xee, d, c, Z11  \
	VSHUFI32X4 $0x88, Z10, Z8, a \
	VSHUFI32X4 $0xdd, Z10, Z8, b \
	VSHUFI32X4 $0x88, Z11, Z9, c \
	VSHUFI32X4 $0xdd, Z11, Z9, d

// ADD_STATE adds the word as it was before the block, and keeps the sum for the next.
#define ADD_STATE(word, z) \
	VPADDD    (64*word)(AX), z, z \
	VMOVDQU32 z, (64*word)(AX)

// func compressWords(words *[8][16]uint32, data *[16]*byte, blocks int)
TEXT ·compressWords(SB), NOSPLIT, $0-24
	MOVQ words+0(FP), AX
	MOVQ data+8(FP), DX
	MOVQ blocks+16(FP), CX
	XORQ SI, SI

	VBROADCASTI32X4 ·bigEndian(SB), Z15

	VMOVDQU32 0(AX), Z0
	VMOVDQU32 64(AX), Z1
	VMOVDQU32 128(AX), Z2
	VMOVDQU32 192(AX), Z3
	VMOVDQU32 256(AX), Z4
	VMOVDQU32 320(AX), Z5
	VMOVDQU32 384(AX), Z6
	VMOVDQU32 448(AX), Z7

nextBlock:
	LOAD(0, Z16)
	LOAD(1, Z17)
	LOAD(2, Z18)
	LOAD(3, Z19)
	LOAD(4, Z20)
	LOAD(5, Z21)
	LOAD(6, Z22)
	LOAD(7, Z23)
	LOAD(8, Z24)
	LOAD(9, Z25)
	LOAD(10, Z26)
	LOAD(11, Z27)
	LOAD(12, Z28)
	LOAD(13, Z29)
	LOAD(14, Z30)
	LOAD(15, Z31)
	WORDS(Z16, Z17, Z18, Z19)
	WORDS(Z20, Z21, Z22, Z23)
	WORDS(Z24, Z25, Z26, Z27)
	WORDS(Z28, Z29, Z30, Z31)
	QUARTERS(Z16, Z20, Z24, Z28)
	QUARTERS(Z17, Z21, Z25, Z29)
	QUARTERS(Z18, Z22, Z26, Z30)
	QUARTERS(Z19, Z23, Z27, Z31)

	LEAQ ·roundConstants(SB), BX
	MOVQ $3, R8

nextSixteen:
	ROUND(0, Z0, Z1, Z2, Z3, Z4, Z5, Z6, Z7, Z16)
	EXTEND(Z16, Z17, Z25, Z30)
	ROUND(4, Z7, Z0, Z1, Z2, Z3, Z4, Z5, Z6, Z17)
	EXTEND(Z17, Z18, Z26, Z31)
	ROUND(8, Z6, Z7, Z0, Z1, Z2, Z3, Z4, Z5, Z18)
	EXTEND(Z18, Z19, Z27, Z16)
	ROUND(12, Z5, Z6, Z7, Z0, Z1, Z2, Z3, Z4, Z19)
	EXTEND(Z19, Z20, Z28, Z17)
	ROUND(16, Z4, Z5, Z6, Z7, Z0, Z1, Z2, Z3, Z20)
	EXTEND(Z20, Z21, Z29, Z18)
	ROUND(20, Z3, Z4, Z5, Z6, Z7, Z0, Z1, Z2, Z21)
	EXTEND(Z21, Z22, Z30, Z19)
	ROUND(24, Z2, Z3, Z4, Z5, Z6, Z7, Z0, Z1, Z22)
	EXTEND(Z22, Z23, Z31, Z20)
	ROUND(28, Z1, Z2, Z3, Z4, Z5, Z6, Z7, Z0, Z23)
	EXTEND(Z23, Z24, Z16, Z21)
	ROUND(32, Z0, Z1, Z2, Z3, Z4, Z5, Z6, Z7, Z24)
	EXTEND(Z24, Z25, Z17, Z22)
	ROUND(36, Z7, Z0, Z1, Z2, Z3, Z4, Z5, Z6, Z25)
	EXTEND(Z25, Z26, Z18, Z23)
	ROUND(40, Z6, Z7, Z0, Z1, Z2, Z3, Z4, Z5, Z26)
	EXTEND(Z26, Z27, Z19, Z24)
	ROUND(44, Z5, Z6, Z7, Z0, Z1, Z2, Z3, Z4, Z27)
	EXTEND(Z27, Z28, Z20, Z25)
	ROUND(48, Z4, Z5, Z6, Z7, Z0, Z1, Z2, Z3, Z28)
	EXTEND(Z28, Z29, Z21, Z26)
	ROUND(52, Z3, Z4, Z5, Z6, Z7, Z0, Z1, Z2, Z29)
	EXTEND(Z29, Z30, Z22, Z27)
	ROUND(56, Z2, Z3, Z4, Z5, Z6, Z7, Z0, Z1, Z30)
	EXTEND(Z30, Z31, Z23, Z28)
	ROUND(60, Z1, Z2, Z3, Z4, Z5, Z6, Z7, Z0, Z31)
	EXTEND(Z31, Z16, Z24, Z29)
	ADDQ $64, BX
	DECQ R8
	JNZ  nextSixteen

	ROUND(0, Z0, Z1, Z2, Z3, Z4, Z5, Z6, Z7, Z16)
	ROUND(4, Z7, Z0, Z1, Z2, Z3, Z4, Z5, Z6, Z17)
	ROUND(8, Z6, Z7, Z0, Z1, Z2, Z3, Z4, Z5, Z18)
	ROUND(12, Z5, Z6, Z7, Z0, Z1, Z2, Z3, Z4, Z19)
	ROUND(16, Z4, Z5, Z6, Z7, Z0, Z1, Z2, Z3, Z20)
	ROUND(20, Z3, Z4, Z5, Z6, Z7, Z0, Z1, Z2, Z21)
	ROUND(24, Z2, Z3, Z4, Z5, Z6, Z7, Z0, Z1, Z22)
	ROUND(28, Z1, Z2, Z3, Z4, Z5, Z6, Z7, Z0, Z23)
	ROUND(32, Z0, Z1, Z2, Z3, Z4, Z5, Z6, Z7, Z24)
	ROUND(36, Z7, Z0, Z1, Z2, Z3, Z4, Z5, Z6, Z25)
	ROUND(40, Z6, Z7, Z0, Z1, Z2, Z3, Z4, Z5, Z26)
	ROUND(44, Z5, Z6, Z7, Z0, Z1, Z2, Z3, Z4, Z27)
	ROUND(48, Z4, Z5, Z6, Z7, Z0, Z1, Z2, Z3, Z28)
	ROUND(52, Z3, Z4, Z5, Z6, Z7, Z0, Z1, Z2, Z29)
	ROUND(56, Z2, Z3, Z4, Z5, Z6, Z7, Z0, Z1, Z30)
	ROUND(60, Z1, Z2, Z3, Z4, Z5, Z6, Z7, Z0, Z31)

	ADD_STATE(0, Z0)
	ADD_STATE(1, Z1)
	ADD_STATE(2, Z2)
	ADD_STATE(3, Z3)
	ADD_STATE(4, Z4)
	ADD_STATE(5, Z5)
	ADD_STATE(6, Z6)
	ADD_STATE(7, Z7)

	ADDQ $64, SI
	DECQ CX
	JNZ  nextBlock

	VZEROUPPER
	RET
