//go:build !amd64

package audit

const hasLanes = false

func multiplyLanes(*laneSums, []byte, int, []laneFactors) { panic("audit: no vector unit") }

func releaseVectors() {}

func fastestWords() wordKernel { return multiplyWords }
