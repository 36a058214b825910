#include "textflag.h"
#include "go_asm.h"

// In this file a digit of four numbers is 32 bytes, and BX points at quadConstants, which starts with the modulus.
#define MASK quadTable_mask(BX)

// TERM adds Y14 times the digit at from to a sum.
#define TERM(from, sum) \
	VPMULUDQ from, Y14, Y15 \
	VPADDQ   Y15, sum, sum

// TERMS does so for digits 1 to 12 of the quad at base.
#define TERMS(base, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12) \
	TERM(32(base), s1); TERM(64(base), s2); TERM(96(base), s3); TERM(128(base), s4) \
	TERM(160(base), s5); TERM(192(base), s6); TERM(224(base), s7); TERM(256(base), s8) \
	TERM(288(base), s9); TERM(320(base), s10); TERM(352(base), s11); TERM(384(base), s12)

// ROUND adds one digit of x times y, and the multiple of the modulus that clears the lowest sum. That
// sum is carried into the next one, and s13 is begun afresh: it was the lowest of the round before.
#define ROUND(digit, s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13) \
	VMOVDQU  digit(SI), Y14 \
	TERM(0(DI), s0) \
	TERMS(DI, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12) \
	VPMULUDQ 416(DI), Y14, s13 \
	VPMULUDQ quadTable_negatedInverse(BX), s0, Y14 \
	VPAND    MASK, Y14, Y14 \
	TERM(0(BX), s0) \
	VPSRLQ   $const_quadBits, s0, s0 \
	TERMS(BX, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12) \
	TERM(416(BX), s13) \
	VPADDQ   s0, s1, s1

// CARRY stores a sum's digit, and adds the rest to the next sum. Y14 is the mask.
#define CARRY(digit, sum, next) \
	VPSRLQ  $const_quadBits, sum, Y15 \
	VPADDQ  Y15, next, next \
	VPAND   Y14, sum, sum \
	VMOVDQU sum, digit(AX)

// func quadMultiply(z, x, y *quad)
TEXT ·quadMultiply(SB), NOSPLIT, $0-24
	MOVQ z+0(FP), AX
	MOVQ x+8(FP), SI
	MOVQ y+16(FP), DI
	LEAQ ·quadConstants(SB), BX

	VPXOR Y0, Y0, Y0
	VPXOR Y1, Y1, Y1
	VPXOR Y2, Y2, Y2
	VPXOR Y3, Y3, Y3
	VPXOR Y4, Y4, Y4
	VPXOR Y5, Y5, Y5
	VPXOR Y6, Y6, Y6
	VPXOR Y7, Y7, Y7
	VPXOR Y8, Y8, Y8
	VPXOR Y9, Y9, Y9
	VPXOR Y10, Y10, Y10
	VPXOR Y11, Y11, Y11
	VPXOR Y12, Y12, Y12

	ROUND(0, Y0, Y1, Y2, Y3, Y4, Y5, Y6, Y7, Y8, Y9, Y10, Y11, Y12, Y13)
	ROUND(32, Y1, Y2, Y3, Y4, Y5, Y6, Y7, Y8, Y9, Y10, Y11, Y12, Y13, Y0)
	ROUND(64, Y2, Y3, Y4, Y5, Y6, Y7, Y8, Y9, Y10, Y11, Y12, Y13, Y0, Y1)
	ROUND(96, Y3, Y4, Y5, Y6, Y7, Y8, Y9, Y10, Y11, Y12, Y13, Y0, Y1, Y2)
	ROUND(128, Y4, Y5, Y6, Y7, Y8, Y9, Y10, Y11, Y12, Y13, Y0, Y1, Y2, Y3)
	ROUND(160, Y5, Y6, Y7, Y8, Y9, Y10, Y11, Y12, Y13, Y0, Y1, Y2, Y3, Y4)
	ROUND(192, Y6, Y7, Y8, Y9, Y10, Y11, Y12, Y13, Y0, Y1, Y2, Y3, Y4, Y5)
	ROUND(224, Y7, Y8, Y9, Y10, Y11, Y12, Y13, Y0, Y1, Y2, Y3, Y4, Y5, Y6)
	ROUND(256, Y8, Y9, Y10, Y11, Y12, Y13, Y0, Y1, Y2, Y3, Y4, Y5, Y6, Y7)
	ROUND(288, Y9, Y10, Y11, Y12, Y13, Y0, Y1, Y2, Y3, Y4, Y5, Y6, Y7, Y8)
	ROUND(320, Y10, Y11, Y12, Y13, Y0, Y1, Y2, Y3, Y4, Y5, Y6, Y7, Y8, Y9)
	ROUND(352, Y11, Y12, Y13, Y0, Y1, Y2, Y3, Y4, Y5, Y6, Y7, Y8, Y9, Y10)
	ROUND(384, Y12, Y13, Y0, Y1, Y2, Y3, Y4, Y5, Y6, Y7, Y8, Y9, Y10, Y11)
	ROUND(416, Y13, Y0, Y1, Y2, Y3, Y4, Y5, Y6, Y7, Y8, Y9, Y10, Y11, Y12)

	VMOVDQU MASK, Y14
	VPXOR   Y13, Y13, Y13
	CARRY(0, Y0, Y1)
	CARRY(32, Y1, Y2)
	CARRY(64, Y2, Y3)
	CARRY(96, Y3, Y4)
	CARRY(128, Y4, Y5)
	CARRY(160, Y5, Y6)
	CARRY(192, Y6, Y7)
	CARRY(224, Y7, Y8)
	CARRY(256, Y8, Y9)
	CARRY(288, Y9, Y10)
	CARRY(320, Y10, Y11)
	CARRY(352, Y11, Y12)
	CARRY(384, Y12, Y13)
	VMOVDQU Y13, 416(AX)
	VZEROUPPER
	RET

// func quadSubtract(z, x, y *quad)
TEXT ·quadSubtract(SB), NOSPLIT, $0-24
	MOVQ z+0(FP), AX
	MOVQ x+8(FP), SI
	MOVQ y+16(FP), DI
	LEAQ ·quadConstants(SB), BX
	XORQ CX, CX

next:
	VMOVDQU (SI)(CX*1), Y0
	VPADDQ  quadTable_twiceModulus(BX)(CX*1), Y0, Y0
	VPSUBQ  (DI)(CX*1), Y0, Y0
	VMOVDQU Y0, (AX)(CX*1)
	ADDQ    $32, CX
	CMPQ    CX, $(32*const_quadDigits)
	JB      next
	VZEROUPPER
	RET

// CARRY_ON stores the digit of Y0 and the carry in Y1, and goes back to next until the last. What passes that is dropped.
#define CARRY_ON \
	VPADDQ  Y1, Y0, Y0 \
	VPSRLQ  $const_quadBits, Y0, Y1 \
	VPAND   MASK, Y0, Y0 \
	VMOVDQU Y0, (AX)(CX*1) \
	ADDQ    $32, CX \
	CMPQ    CX, $(32*const_quadDigits) \
	JB      next

// func quadTimes16(z *quad)
TEXT ·quadTimes16(SB), NOSPLIT, $0-8
	MOVQ  z+0(FP), AX
	LEAQ  ·quadConstants(SB), BX
	XORQ  CX, CX
	VPXOR Y1, Y1, Y1

next:
	VMOVDQU (AX)(CX*1), Y0
	VPSLLQ  $4, Y0, Y0
	CARRY_ON
	VZEROUPPER
	RET

// func quadReduce(z *quad)
TEXT ·quadReduce(SB), NOSPLIT, $0-8
	MOVQ     z+0(FP), AX
	LEAQ     ·quadConstants(SB), BX
	XORQ     CX, CX
	VPXOR    Y1, Y1, Y1
	VMOVDQU  416(AX), Y2
	VPMULUDQ quadTable_reciprocal(BX), Y2, Y2
	VPSRLQ   $32, Y2, Y2

next:
	VPMULUDQ quadTable_negatedModulus(BX)(CX*1), Y2, Y0
	VPADDQ   (AX)(CX*1), Y0, Y0
	CARRY_ON
	VZEROUPPER
	RET

#define ELEMENTS(list) \
	MOVQ 0(list), R8 \
	MOVQ 8(list), R9 \
	MOVQ 16(list), R10 \
	MOVQ 24(list), R11

// LOAD_LIMBS puts two limbs of each of the four elements in a register each.
#define LOAD_LIMBS(offset, low, high) \
	VMOVDQU     offset(R8), X6 \
	VINSERTI128 $1, offset(R10), Y6, Y6 \
	VMOVDQU     offset(R9), X7 \
	VINSERTI128 $1, offset(R11), Y7, Y7 \
	VPUNPCKLQDQ Y7, Y6, low \
	VPUNPCKHQDQ Y7, Y6, high

// CUT stores the digit that starts at a bit of one limb, and may end in the next.
#define CUT(digit, bit, limb, next) \
	VPSRLQ  $bit, limb, Y6 \
	VPSLLQ  $(64-bit), next, Y7 \
	VPOR    Y7, Y6, Y6 \
	VPAND   Y14, Y6, Y6 \
	VMOVDQU Y6, digit(AX)

// func quadGather(z *quad, from *[4]*fp.Element)
TEXT ·quadGather(SB), NOSPLIT, $0-16
	MOVQ    z+0(FP), AX
	MOVQ    from+8(FP), SI
	LEAQ    ·quadConstants(SB), BX
	VMOVDQU MASK, Y14
	VPXOR   Y8, Y8, Y8
	ELEMENTS(SI)
	LOAD_LIMBS(0, Y0, Y1)
	LOAD_LIMBS(16, Y2, Y3)
	LOAD_LIMBS(32, Y4, Y5)
	CUT(0, 0, Y0, Y1)
	CUT(32, 28, Y0, Y1)
	CUT(64, 56, Y0, Y1)
	CUT(96, 20, Y1, Y2)
	CUT(128, 48, Y1, Y2)
	CUT(160, 12, Y2, Y3)
	CUT(192, 40, Y2, Y3)
	CUT(224, 4, Y3, Y4)
	CUT(256, 32, Y3, Y4)
	CUT(288, 60, Y3, Y4)
	CUT(320, 24, Y4, Y5)
	CUT(352, 52, Y4, Y5)
	CUT(384, 16, Y5, Y8)
	CUT(416, 44, Y5, Y8)
	VZEROUPPER
	RET

// JOIN undoes CUT.
#define JOIN(digit, bit, limb, next) \
	VMOVDQU digit(AX), Y6 \
	VPSLLQ  $bit, Y6, Y7 \
	VPOR    Y7, limb, limb \
	VPSRLQ  $(64-bit), Y6, next

#define STORE_LIMBS(offset, low, high) \
	VPUNPCKLQDQ  high, low, Y6 \
	VPUNPCKHQDQ  high, low, Y7 \
	VMOVDQU      X6, offset(R8) \
	VMOVDQU      X7, offset(R9) \
	VEXTRACTI128 $1, Y6, offset(R10) \
	VEXTRACTI128 $1, Y7, offset(R11)

// func quadScatter(to *[4]*fp.Element, x *quad)
TEXT ·quadScatter(SB), NOSPLIT, $0-16
	MOVQ  to+0(FP), SI
	MOVQ  x+8(FP), AX
	VPXOR Y0, Y0, Y0
	JOIN(0, 0, Y0, Y1)
	JOIN(32, 28, Y0, Y1)
	JOIN(64, 56, Y0, Y1)
	JOIN(96, 20, Y1, Y2)
	JOIN(128, 48, Y1, Y2)
	JOIN(160, 12, Y2, Y3)
	JOIN(192, 40, Y2, Y3)
	JOIN(224, 4, Y3, Y4)
	JOIN(256, 32, Y3, Y4)
	JOIN(288, 60, Y3, Y4)
	JOIN(320, 24, Y4, Y5)
	JOIN(352, 52, Y4, Y5)
	JOIN(384, 16, Y5, Y8)
	JOIN(416, 44, Y5, Y8)
	ELEMENTS(SI)
	STORE_LIMBS(0, Y0, Y1)
	STORE_LIMBS(16, Y2, Y3)
	STORE_LIMBS(32, Y4, Y5)
	VZEROUPPER
	RET
