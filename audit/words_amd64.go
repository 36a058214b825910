package audit

import "golang.org/x/sys/cpu"

func fastestWords() wordKernel {
	if !cpu.X86.HasBMI2 {
		return multiplyWords
	}
	return func(sums []wordSum, data []byte, stride int, words []uint64) {
		_ = data[len(sums)*sectorSize+(len(words)-1)*stride-1]
		multiplyWordsMULX(&sums[0], len(sums), &data[0], stride, &words[0], len(words))
	}
}

//go:noescape
func multiplyWordsMULX(sums *wordSum, count int, data *byte, stride int, words *uint64, terms int)
