#include "textflag.h"

// func extendedFeatures() uint32
TEXT ·extendedFeatures(SB), NOSPLIT, $0-4
	MOVL $7, AX
	XORL CX, CX
	CPUID
	MOVL BX, ret+0(FP)
	RET

// The SHA extensions keep a state as the words ABEF and CDGH, with A and C highest.
#define LOAD_STATE(at, abef, cdgh) \
	VPSHUFD     $0x1b, at+0(AX), X0   \
	VPSHUFD     $0x1b, at+16(AX), X13 \
	VPUNPCKHQDQ X0, X13, abef         \
	VPUNPCKLQDQ X0, X13, cdgh

#define STORE_STATE(at, abef, cdgh) \
	VPUNPCKHQDQ abef, cdgh, X0  \
	VPUNPCKLQDQ abef, cdgh, X13 \
	VPSHUFD     $0x1b, X0, X0   \
	VPSHUFD     $0x1b, X13, X13 \
	VMOVDQU     X0, at+0(AX)    \
	VMOVDQU     X13, at+16(AX)

#define LOAD(at, first, second) \
	VMOVDQU at(SI), first       \
	VMOVDQU at(DI), second      \
	VPSHUFB X14, first, first   \
	VPSHUFB X14, second, second

// ROUNDS does four rounds in each lane.
#define ROUNDS(at, first, second) \
	VPADDD      at(BX), first, X0  \
	SHA256RNDS2 X0, X1, X2         \
	VPSHUFD     $0x0e, X0, X13     \
	VPADDD      at(BX), second, X0 \
	SHA256RNDS2 X0, X7, X8         \
	VPSHUFD     $0x0e, X0, X15     \
	VMOVDQA     X13, X0            \
	SHA256RNDS2 X0, X2, X1         \
	VMOVDQA     X15, X0            \
	SHA256RNDS2 X0, X8, X7

// EXTEND replaces the oldest four words of a schedule with the next four.
#define EXTEND(w0, w1, w2, w3) \
	SHA256MSG1 w1, w0          \
	VPALIGNR   $4, w2, w3, X13 \
	VPADDD     X13, w0, w0     \
	SHA256MSG2 w3, w0

#define LATER_ROUNDS(at) \
	EXTEND(X3, X4, X5, X6)    \
	EXTEND(X9, X10, X11, X12) \
	ROUNDS(at+0, X3, X9)      \
	EXTEND(X4, X5, X6, X3)    \
	EXTEND(X10, X11, X12, X9) \
	ROUNDS(at+16, X4, X10)    \
	EXTEND(X5, X6, X3, X4)    \
	EXTEND(X11, X12, X9, X10) \
	ROUNDS(at+32, X5, X11)    \
	EXTEND(X6, X3, X4, X5)    \
	EXTEND(X12, X9, X10, X11) \
	ROUNDS(at+48, X6, X12)

// func compressTwo(states *[16]state, data *[16]*byte, blocks int)
// The first lane has its state in X1 and X2 and its schedule in X3 to X6. The second has X7 to X12.
TEXT ·compressTwo(SB), NOSPLIT, $64-24
	MOVQ states+0(FP), AX
	MOVQ data+8(FP), DX
	MOVQ blocks+16(FP), CX
	MOVQ 0(DX), SI
	MOVQ 8(DX), DI
	LEAQ ·roundConstants(SB), BX

	VZEROUPPER
	VMOVDQU ·bigEndian(SB), X14
	LOAD_STATE(0, X1, X2)
	LOAD_STATE(32, X7, X8)

next:
	VMOVDQU X1, 0(SP)
	VMOVDQU X2, 16(SP)
	VMOVDQU X7, 32(SP)
	VMOVDQU X8, 48(SP)

	LOAD(0, X3, X9)
	LOAD(16, X4, X10)
	LOAD(32, X5, X11)
	LOAD(48, X6, X12)
	ROUNDS(0, X3, X9)
	ROUNDS(16, X4, X10)
	ROUNDS(32, X5, X11)
	ROUNDS(48, X6, X12)
	LATER_ROUNDS(64)
	LATER_ROUNDS(128)
	LATER_ROUNDS(192)

	VPADDD 0(SP), X1, X1
	VPADDD 16(SP), X2, X2
	VPADDD 32(SP), X7, X7
	VPADDD 48(SP), X8, X8

	ADDQ $64, SI
	ADDQ $64, DI
	DECQ CX
	JNZ  next

	STORE_STATE(0, X1, X2)
	STORE_STATE(32, X7, X8)
	RET
