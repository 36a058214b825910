package catalog

import (
	"encoding/binary"
	"errors"
	"math"

	"github.com/holdfast-audit/holdfast/storage"
)

var errMalformed = errors.New("malformed catalog data")

// decoder reads the catalog's encodings. After the first fault it returns zeros,
// so callers check once, at the end.
type decoder struct {
	rest   []byte
	failed bool
}

func (d *decoder) fail() { d.failed, d.rest = true, nil }

func (d *decoder) more() bool { return len(d.rest) > 0 }

func (d *decoder) finish() error {
	if d.failed || d.more() {
		return errMalformed
	}
	return nil
}

func (d *decoder) fill(field []byte) {
	if len(d.rest) < len(field) {
		d.fail()
		return
	}
	d.rest = d.rest[copy(field, d.rest):]
}

func (d *decoder) hash() (h storage.Hash) {
	d.fill(h[:])
	return h
}

func (d *decoder) atMost(limit uint64) uint64 {
	value, n := binary.Uvarint(d.rest)
	if n <= 0 || value > limit {
		d.fail()
		return 0
	}
	d.rest = d.rest[n:]
	return value
}

// size stays below 2^63, so that it converts to a file offset.
func (d *decoder) size() uint64   { return d.atMost(math.MaxInt64) }
func (d *decoder) uint32() uint32 { return uint32(d.atMost(math.MaxUint32)) }
func (d *decoder) uint8() uint8   { return uint8(d.atMost(math.MaxUint8)) }

// count reads the length of a list, which can't exceed the bytes that are left.
func (d *decoder) count() int { return int(d.atMost(uint64(len(d.rest)))) }

func (d *decoder) int64() int64 {
	value, n := binary.Varint(d.rest)
	if n <= 0 {
		d.fail()
		return 0
	}
	d.rest = d.rest[n:]
	return value
}

func (d *decoder) string() string {
	n := d.count()
	if n > len(d.rest) {
		d.fail()
		return ""
	}
	s := string(d.rest[:n])
	d.rest = d.rest[n:]
	return s
}

func appendNumbers(to []byte, numbers ...uint64) []byte {
	for _, n := range numbers {
		to = binary.AppendUvarint(to, n)
	}
	return to
}

func appendString(to []byte, s string) []byte {
	return append(appendNumbers(to, uint64(len(s))), s...)
}
