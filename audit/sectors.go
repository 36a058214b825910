package audit

import (
	"encoding/binary"
	"math/big"
	"slices"

	"github.com/consensys/gnark-crypto/ecc/bls12-381/fr"
)

// Sectors are loaded as raw limbs, which gnark-crypto takes for Montgomery form, so each
// reads as its value over 2^256. The other factor is scaled by montgomery to make up for it.
var montgomery = *new(fr.Element).SetBigInt(new(big.Int).Lsh(big.NewInt(1), 256))

// Sectors are loaded in pieces that stay in the cache.
const (
	tileBlocks  = 272
	tileSectors = 32
	rowSectors  = 256
)

func loadSector(to *fr.Element, sector *[sectorSize]byte) {
	to[0] = binary.LittleEndian.Uint64(sector[0:])
	to[1] = binary.LittleEndian.Uint64(sector[8:])
	to[2] = binary.LittleEndian.Uint64(sector[16:])
	to[3] = binary.LittleEndian.Uint64(sector[23:]) >> 8
}

// powers lists first * base^j for each sector j.
func powers(first, base fr.Element) fr.Vector {
	list := make(fr.Vector, sectors)
	list[0] = first
	for j := 1; j < sectors; j++ {
		list[j].Mul(&list[j-1], &base)
	}
	return list
}

// evaluator lists f_i(a) for each block, for some fixed a.
type evaluator func(blocks []byte) fr.Vector

func newEvaluator(a fr.Element) evaluator {
	if hasLanes {
		return laneEvaluator(a)
	}
	return rowEvaluator(a)
}

func rowEvaluator(a fr.Element) evaluator {
	scaledPowers := powers(montgomery, a)
	return func(blocks []byte) fr.Vector { return evaluateRows(blocks, scaledPowers) }
}

func evaluateRows(blocks []byte, scaledPowers fr.Vector) fr.Vector {
	values := make(fr.Vector, len(blocks)/BlockSize)
	row := make(fr.Vector, rowSectors)
	for i := range values {
		for from := 0; from < sectors; from += rowSectors {
			source := (*[rowSectors * sectorSize]byte)(blocks[i*BlockSize+from*sectorSize:])
			for j := range rowSectors {
				loadSector(&row[j], (*[sectorSize]byte)(source[j*sectorSize:]))
			}
			part := innerProduct(row, scaledPowers[from:from+rowSectors])
			values[i].Add(&values[i], &part)
		}
	}
	return values
}

// addBlocks adds weights[i]*f_i, for each block, to the polynomial sum.
func addBlocks(sum fr.Vector, blocks []byte, weights fr.Vector) {
	if hasLanes {
		addBlocksByLanes(sum, blocks, weights)
	} else {
		addBlocksByTiles(sum, blocks, weights)
	}
}

func addBlocksByTiles(sum fr.Vector, blocks []byte, weights fr.Vector) {
	scaled := slices.Clone(weights)
	scale(scaled, montgomery)
	tile := new([tileSectors][tileBlocks]fr.Element)
	for first := 0; first < len(scaled); first += tileBlocks {
		group := scaled[first:min(first+tileBlocks, len(scaled))]
		for from := 0; from < sectors; from += tileSectors {
			for i := range group {
				source := (*[tileSectors * sectorSize]byte)(blocks[(first+i)*BlockSize+from*sectorSize:])
				for j := range tileSectors {
					loadSector(&tile[j][i], (*[sectorSize]byte)(source[j*sectorSize:]))
				}
			}
			for j := range tileSectors {
				part := innerProduct(group, tile[j][:len(group)])
				sum[from+j].Add(&sum[from+j], &part)
			}
		}
	}
}

// divide gives (f - y)/(X - z) and y = f(z).
func divide(f fr.Vector, z fr.Element) (quotient fr.Vector, y fr.Element) {
	quotient = make(fr.Vector, len(f)-1)
	y = f[len(f)-1]
	for j := len(f) - 2; j >= 0; j-- {
		quotient[j] = y
		y.Mul(&y, &z).Add(&y, &f[j])
	}
	return quotient, y
}
