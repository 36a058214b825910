//go:build !amd64

package audit

import "github.com/consensys/gnark-crypto/ecc/bls12-381/fr"

const hasLanes, hasNarrow = false, false

func narrowEvaluator(fr.Element) evaluator { panic("audit: no vector unit") }

func multiplyLanes(*laneSums, []byte, int, []laneFactors) { panic("audit: no vector unit") }

func addByQuads([]addition) { panic("audit: no vector unit") }

func releaseVectors() {}

func fastestWords() wordKernel { return multiplyWords }
