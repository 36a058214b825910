package audit

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	bls "github.com/consensys/gnark-crypto/ecc/bls12-381"
	"github.com/consensys/gnark-crypto/ecc/bls12-381/fp"
)

func needAVX2(t *testing.T) {
	t.Helper()
	if !hasNarrow {
		t.Skip("this processor has no AVX2")
	}
}

func (q *quad) lane(lane int) *big.Int {
	n := new(big.Int)
	for d := range slices.Backward(q[:]) {
		n.Lsh(n, quadBits).Add(n, new(big.Int).SetUint64(q[d][lane]))
	}
	return n
}

func rawLimbs(n *big.Int) (e fp.Element) {
	for i, word := range n.Bits() {
		e[i] = uint64(word)
	}
	return e
}

// awkwardLimbs lists numbers below the modulus: the ends of its range, full digits, single bits, and random ones.
func awkwardLimbs() []*big.Int {
	p, random := fp.Modulus(), rand.NewChaCha8([32]byte{28})
	list := []*big.Int{number(0), number(1), plus(p, big.NewInt(-1)), plus(p, big.NewInt(-2))}
	for bit := 1; bit < p.BitLen(); bit += 9 {
		power := new(big.Int).Lsh(number(1), uint(bit))
		list = append(list, power, plus(power, big.NewInt(-1)), new(big.Int).Sub(p, power))
	}
	for range 200 {
		var bytes [64]byte
		_, _ = random.Read(bytes[:])
		list = append(list, mod(new(big.Int).SetBytes(bytes[:]), p))
	}
	return list
}

func TestQuadProductsEqualTheReference(t *testing.T) {
	t.Parallel()
	needAVX2(t)
	p := fp.Modulus()
	shrink := new(big.Int).ModInverse(new(big.Int).Lsh(number(1), quadDigits*quadBits), p)
	check := func(x, y quad) {
		var z quad
		quadMultiply(&z, &x, &y)
		for lane := range quadLanes {
			got := z.lane(lane)
			if mod(got, p).Cmp(mod(times(times(x.lane(lane), y.lane(lane)), shrink), p)) != 0 {
				t.Fatalf("%x times %x is not %x", x.lane(lane), y.lane(lane), got)
			}
			if times(got, number(100)).Cmp(times(p, number(105))) >= 0 || spread(got)[0][0] != z[0][lane] {
				t.Fatalf("%x is too large, or not carried", got)
			}
		}
	}
	list := awkwardLimbs()
	for i := range list {
		var x, y quad
		for lane := range quadLanes {
			a, b := spread(list[(i+lane)%len(list)]), spread(list[i*(2*lane+1)%len(list)])
			for d := range x {
				x[d][lane], y[d][lane] = a[d][0], b[d][0]
			}
		}
		check(x, y)
		quadSubtract(&x, &x, &y)
		check(x, x)
	}
	// No sum overflows under the largest digits that are allowed.
	full := spread(times(p, number(9)))
	for d := range quadDigits - 1 {
		full[d] = [quadLanes]uint64(slices.Repeat([]uint64{1<<30 - 1}, quadLanes))
	}
	check(full, full)
}

// Just above each multiple of the modulus, the estimated quotient is too low.
func TestQuadsAreStoredFullyReduced(t *testing.T) {
	t.Parallel()
	needAVX2(t)
	for multiple := range uint64(6) {
		for _, rest := range awkwardLimbs() {
			q := spread(plus(times(fp.Modulus(), new(big.Int).SetUint64(multiple)), rest))
			var got [quadLanes]fp.Element
			q.store(&[quadLanes]*fp.Element{&got[0], &got[1], &got[2], &got[3]})
			if want := rawLimbs(rest); got != [quadLanes]fp.Element{want, want, want, want} {
				t.Fatalf("%d moduli and %x were stored as %x", multiple, rest, got)
			}
		}
	}
}

// The formulas hold for any coordinates, so these need not be on the curve, and can be awkward.
func TestQuadAdditionsEqualThePortableOnes(t *testing.T) {
	t.Parallel()
	needAVX2(t)
	list, random := awkwardLimbs(), rand.New(rand.NewPCG(18, 4))
	draw := func() bls.G1Affine {
		return bls.G1Affine{X: rawLimbs(list[random.IntN(len(list))]), Y: rawLimbs(list[random.IntN(len(list))])}
	}
	for _, count := range slices.Concat([]int{1, 2, 3, 4, 5, 6, 7, 8, 9, adderCapacity - 1}, slices.Repeat([]int{adderCapacity}, 100)) {
		want, got, terms := make([]bls.G1Affine, count), make([]bls.G1Affine, count), make([]bls.G1Affine, count)
		portable, vector := make([]addition, count), make([]addition, count)
		for i := range count {
			for got[i].X == terms[i].X {
				got[i], terms[i] = draw(), draw()
			}
			portable[i], vector[i] = addition{&want[i], &got[i], &terms[i]}, addition{&got[i], &got[i], &terms[i]}
		}
		addOneByOne(portable)
		if addByQuads(vector); !slices.Equal(got, want) {
			t.Fatalf("a batch of %d has other sums", count)
		}
	}
}
