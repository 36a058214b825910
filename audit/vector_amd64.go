package audit

import "golang.org/x/sys/cpu"

var hasLanes = cpu.X86.HasAVX512F && cpu.X86.HasAVX512BW && cpu.X86.HasAVX512VBMI && cpu.X86.HasAVX512IFMA

// digitBytes says, for each digit, which bytes of a pair of sectors go to each lane.
var digitBytes = func() (table [digits][8 * laneCount]byte) {
	for d := range table {
		for i := range table[d] {
			table[d][i] = byte(i/8%2*sectorSize + d*digitBits/8 + i%8)
		}
	}
	return table
}()

// multiplyLanes adds, for each i, the eight sectors at data[i*stride:] times factors[i] to sums.
func multiplyLanes(sums *laneSums, data []byte, stride int, factors []laneFactors) {
	_ = data[(len(factors)-1)*stride+laneBytes-1]
	multiplyLanesIFMA(sums, &data[0], stride, &factors[0], len(factors), &digitBytes)
}

func releaseVectors() {
	if cpu.X86.HasAVX {
		vzeroupper()
	}
}

//go:noescape
func multiplyLanesIFMA(sums *laneSums, data *byte, stride int, factors *laneFactors, count int, table *[digits][8 * laneCount]byte)

func vzeroupper()
