#include "textflag.h"

// func multiplyWordsMULX(sums *wordSum, count int, data *byte, stride int, words *uint64, terms int)
TEXT ·multiplyWordsMULX(SB), NOSPLIT, $0-48
	MOVQ sums+0(FP), R14
	MOVQ stride+24(FP), R13

nextSum:
	MOVQ 0(R14), R8
	MOVQ 8(R14), R9
	MOVQ 16(R14), R10
	MOVQ 24(R14), R11
	MOVQ 32(R14), R12
	MOVQ data+16(FP), SI

	// CX counts up to zero, and DI is the end of the words.
	MOVQ terms+40(FP), CX
	MOVQ words+32(FP), DI
	LEAQ (DI)(CX*8), DI
	NEGQ CX

nextTerm:
	MOVQ       (DI)(CX*8), DX
	PREFETCHT0 512(SI)

	// The products of limbs 0 and 2 don't overlap, nor do those of 1 and 3: each pair is one chain of carries.
	MULXQ 0(SI), AX, BX
	ADDQ  AX, R8
	ADCQ  BX, R9
	MULXQ 16(SI), AX, BX
	ADCQ  AX, R10
	ADCQ  BX, R11
	ADCQ  $0, R12

	MOVQ  23(SI), R15
	SHRQ  $8, R15
	MULXQ 8(SI), AX, BX
	ADDQ  AX, R9
	ADCQ  BX, R10
	MULXQ R15, AX, BX
	ADCQ  AX, R11
	ADCQ  BX, R12

	ADDQ R13, SI
	INCQ CX
	JNZ  nextTerm

	MOVQ R8, 0(R14)
	MOVQ R9, 8(R14)
	MOVQ R10, 16(R14)
	MOVQ R11, 24(R14)
	MOVQ R12, 32(R14)
	ADDQ $40, R14
	ADDQ $31, data+16(FP)
	DECQ count+8(FP)
	JNZ  nextSum
	RET
