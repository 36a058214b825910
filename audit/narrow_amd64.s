#include "textflag.h"
#include "go_asm.h"

// DIGIT adds the sector's even parts, in Y10, and its odd ones, in Y11, times one digit to two sums.
#define DIGIT(offset, even, odd) \
	VPBROADCASTD offset(DI), Y12 \
	VPMULUDQ     Y12, Y10, Y13   \
	VPMULUDQ     Y12, Y11, Y12   \
	VPADDQ       Y13, even, even \
	VPADDQ       Y12, odd, odd

// SPILL adds the 32-bit halves of two sums to a narrowSum. Y10 is zero.
#define SPILL(offset, even, odd) \
	VPBLENDD $0xaa, Y10, even, Y11   \
	VPSRLQ   $32, even, Y12          \
	VPBLENDD $0xaa, Y10, odd, Y13    \
	VPSRLQ   $32, odd, odd           \
	VPADDQ   Y13, Y12, Y12           \
	VPADDQ   offset+0(AX), Y11, Y11  \
	VPADDQ   offset+32(AX), Y12, Y12 \
	VPADDQ   offset+64(AX), odd, odd \
	VMOVDQU  Y11, offset+0(AX)       \
	VMOVDQU  Y12, offset+32(AX)      \
	VMOVDQU  odd, offset+64(AX)

// func multiplyNarrowAVX2(sums *[5]narrowSum, data *[1984]byte, factors *narrowFactors, parts *[2][32]byte)
TEXT ·multiplyNarrowAVX2(SB), NOSPLIT, $0-32
	MOVQ sums+0(FP), AX
	MOVQ data+8(FP), SI
	MOVQ factors+16(FP), DI
	MOVQ parts+24(FP), BX
	MOVQ $const_narrowTerms, CX

	VZEROALL
	VMOVDQU 0(BX), Y14
	VMOVDQU 32(BX), Y15

next:
	VMOVDQU     0(SI), X11
	VINSERTI128 $1, 15(SI), Y11, Y11
	PREFETCHT0  1984(SI)
	VPSHUFB     Y14, Y11, Y10
	VPSHUFB     Y15, Y11, Y11

	DIGIT(0, Y0, Y1)
	DIGIT(4, Y2, Y3)
	DIGIT(8, Y4, Y5)
	DIGIT(12, Y6, Y7)
	DIGIT(16, Y8, Y9)

	ADDQ $const_sectorSize, SI
	ADDQ $20, DI
	DECQ CX
	JNZ  next

	VPXOR Y10, Y10, Y10
	SPILL(0, Y0, Y1)
	SPILL(96, Y2, Y3)
	SPILL(192, Y4, Y5)
	SPILL(288, Y6, Y7)
	SPILL(384, Y8, Y9)
	VZEROUPPER
	RET
