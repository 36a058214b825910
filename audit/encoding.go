package audit

import (
	"bytes"
	"errors"
	"fmt"

	bls "github.com/consensys/gnark-crypto/ecc/bls12-381"
	"github.com/consensys/gnark-crypto/ecc/bls12-381/fp"
)

// Keys and proofs are in the form of EIP-2537, which pads each coordinate to 64 bytes.
// Tags and params are the same without the padding. Infinity is all zeros in both.
const (
	wordSize   = 32
	evmPadding = 16
	pointSize  = 2 * fp.Bytes
	evmG1Size  = 2 * (evmPadding + fp.Bytes)
	evmG2Size  = 2 * evmG1Size

	paramsFormat = 1
	paramsSize   = 1 + sectors*pointSize
)

var (
	_, _, generatorG, generatorH = bls.Generators()

	zeroPadding [evmPadding]byte

	errNotOnCurve    = errors.New("a point is not on the curve")
	errNotInSubgroup = errors.New("a point is not in the subgroup")
)

func appendCoordinates(to []byte, padding int, coordinates ...*fp.Element) []byte {
	for _, c := range coordinates {
		encoded := c.Bytes()
		to = append(append(to, zeroPadding[:padding]...), encoded[:]...)
	}
	return to
}

func parseCoordinates(b []byte, padding int, coordinates ...*fp.Element) error {
	for _, c := range coordinates {
		if !bytes.Equal(b[:padding], zeroPadding[:padding]) || c.SetBytesCanonical(b[padding:padding+fp.Bytes]) != nil {
			return errors.New("a coordinate is not reduced")
		}
		b = b[padding+fp.Bytes:]
	}
	return nil
}

func appendPoint(to []byte, p *bls.G1Affine) []byte { return appendCoordinates(to, 0, &p.X, &p.Y) }

func evmPoints(points ...bls.G1Affine) (to []byte) {
	for i := range points {
		to = appendCoordinates(to, evmPadding, &points[i].X, &points[i].Y)
	}
	return to
}

// parsePoints reads points of the curve. Whether they are in the subgroup is left to the caller.
func parsePoints(b []byte, padding int) ([]bls.G1Affine, error) {
	size := pointSize + 2*padding
	points := make([]bls.G1Affine, len(b)/size)
	for i := range points {
		p := &points[i]
		if err := parseCoordinates(b[i*size:], padding, &p.X, &p.Y); err != nil {
			return nil, err
		}
		if !p.IsOnCurve() {
			return nil, errNotOnCurve
		}
	}
	return points, nil
}

// tagSet holds the tags of some blocks. Only Compact stores the index points u.
type tagSet struct{ u, t []bls.G1Affine }

func (s tagSet) bytes(scheme Scheme) []byte {
	encoded := make([]byte, 0, len(s.t)*scheme.TagSize())
	for i := range s.t {
		if scheme == Compact {
			encoded = appendPoint(encoded, &s.u[i])
		}
		encoded = appendPoint(encoded, &s.t[i])
	}
	return encoded
}

func parseTags(scheme Scheme, b []byte, count int) (tagSet, error) {
	if len(b) != count*scheme.TagSize() {
		return tagSet{}, fmt.Errorf("%w: %d blocks have %d bytes of tags, not %d", ErrBadTags, count, count*scheme.TagSize(), len(b))
	}
	points, err := parsePoints(b, 0)
	if err != nil {
		return tagSet{}, fmt.Errorf("%w: %w", ErrBadTags, err)
	}
	if scheme != Compact {
		return tagSet{t: points}, nil
	}
	s := tagSet{make([]bls.G1Affine, count), make([]bls.G1Affine, count)}
	for i := range count {
		s.u[i], s.t[i] = points[2*i], points[2*i+1]
	}
	return s, nil
}

// publicKey is X, XA and, under Compact, B.
type publicKey struct{ x, xa, b bls.G2Affine }

func (k *publicKey) points(scheme Scheme) []*bls.G2Affine {
	return []*bls.G2Affine{&k.x, &k.xa, &k.b}[:schemes[scheme].key/evmG2Size]
}

func (k *publicKey) bytes(scheme Scheme) (encoded []byte) {
	for _, p := range k.points(scheme) {
		encoded = appendCoordinates(encoded, evmPadding, &p.X.A0, &p.X.A1, &p.Y.A0, &p.Y.A1)
	}
	return encoded
}

func parsePublicKey(scheme Scheme, b []byte) (key publicKey, err error) {
	if err := scheme.Check(); err != nil {
		return key, err
	}
	if len(b) != schemes[scheme].key {
		return key, fmt.Errorf("a public key of the %s scheme has %d bytes, not %d", scheme, schemes[scheme].key, len(b))
	}
	for i, p := range key.points(scheme) {
		if err := parseCoordinates(b[i*evmG2Size:], evmPadding, &p.X.A0, &p.X.A1, &p.Y.A0, &p.Y.A1); err != nil {
			return key, fmt.Errorf("the public key is malformed: %w", err)
		}
		if p.IsInfinity() || !p.IsOnCurve() || !p.IsInSubGroup() {
			return key, errors.New("the public key is malformed: a point is zero or not in the subgroup")
		}
	}
	return key, nil
}

// versioned strips the format byte from an encoding of a fixed size.
func versioned(what string, b []byte, format byte, size int) ([]byte, error) {
	if len(b) > 0 && b[0] != format {
		return nil, fmt.Errorf("%s: found format %d, and this release reads format %d", what, b[0], format)
	}
	if len(b) != size {
		return nil, fmt.Errorf("%s: found %d bytes, expected %d", what, len(b), size)
	}
	return b[1:], nil
}
