package audit

import (
	"bytes"
	"encoding/hex"
	"math/big"
	"strings"
	"testing"

	bls "github.com/consensys/gnark-crypto/ecc/bls12-381"
	"github.com/consensys/gnark-crypto/ecc/bls12-381/fp"
	"github.com/ethereum/go-ethereum/common"
)

func TestHashToCurveMatchesRFC9380(t *testing.T) {
	e, domain := newTestEVM(t), []byte("QUUX-V01-CS02-with-BLS12381G1_XMD:SHA-256_SSWU_RO_")
	// Appendix J.9.1: each message, with its point's x and y.
	for message, want := range map[string]string{
		"": "052926add2207b76ca4fa57a8734416c8dc95e24501772c814278700eed6d1e4e8cf62d9c09db0fac349612b759e79a1" +
			"08ba738453bfed09cb546dbb0783dbb3a5f1f566ed67bb6be0e8c67e2e81a4cc68ee29813bb7994998f3eae0c9c6a265",
		"abc": "03567bc5ef9c690c2ab2ecdf6a96ef1c139cc0b2f284dca0a9a7943388a49a3aee664ba5379a7655d3c68900be2f6903" +
			"0b9c15f3fe6e5cf4211f346271d7b01c8f3b28be689c8429c85b67af215533311f0b8dfaaa154fa6b88176c229f2885d",
		"abcdef0123456789": "11e0b079dea29a68f0383ee94fed1b940995272407e3bb916bbf268c263ddd57a6a27200a784cbc248e84f357ce82d98" +
			"03a87ae2caf14e8ee52e51fa2ed8eefe80f02457004ba4d486d6aa1f517c0889501dc7413753f9599b099ebcbbd2d709",
		"q128_" + strings.Repeat("q", 128): "15f68eaa693b95ccb85215dc65fa81038d69629f70aeee0d0f677cf22285e7bf58d7cb86eefe8f2e9bc3f8cb84fac488" +
			"1807a1d50c29f430b8cafc4f8638dfeeadf51211e1602a5f184443076715f91bb90a48ba1e370edce6ae1062f5e6dd38",
		"a512_" + strings.Repeat("a", 512): "082aabae8b7dedb0e78aeb619ad3bfd9277a2f77ba7fad20ef6aabdc6c31d19ba5a6d12283553294c1825c4b3ca2dcfe" +
			"05b84ae5a942248eea39e1d91030458c40153f3b654ab7872d779ad1e942856a20c438e8d99bc8abfbf74729ce1f7ac8",
	} {
		point := must(bls.HashToG1([]byte(message), domain))
		if hex.EncodeToString(appendPoint(nil, &point)) != want {
			t.Errorf("Go differs on %q", message)
		}
		if !bytes.Equal(must(e.call("hashToCurve", []byte(message), domain)).([]byte), evmPoints(point)) {
			t.Errorf("Solidity differs on %q", message)
		}
	}
}

// No hash can be steered to the numbers just around a multiple of p, where the estimated quotient is one short.
func TestFieldReductionAtItsEdges(t *testing.T) {
	e, p := newTestEVM(t), fp.Modulus()
	largest := new(big.Int).SetBytes(bytes.Repeat([]byte{0xff}, 64))
	numbers := []*big.Int{number(0), largest}
	for i := range 300 {
		near := new(big.Int).SetBytes(randomBytes(byte(i), 48+i%17))
		multiple := minus(near, mod(near, p))
		numbers = append(numbers, near, multiple, plus(multiple, number(1)), plus(multiple, minus(p, number(1))))
	}
	for _, n := range numbers {
		b := n.FillBytes(make([]byte, 64))
		got := must(e.call("reduce", common.Hash(b).Big(), common.Hash(b[32:]).Big())).([]byte)
		if new(big.Int).SetBytes(got).Cmp(mod(n, p)) != 0 {
			t.Fatalf("%x is reduced to %x", n, got)
		}
	}
}
