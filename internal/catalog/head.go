package catalog

import (
	"crypto/rand"
	"fmt"

	"github.com/holdfast-audit/holdfast/storage"
)

// Format is the version of everything that a pointer leads to.
const Format = 1

// HashRecord hashes a blob that is neither chunk nor node: a head, an index segment, a Huffman tree.
func HashRecord(plain []byte) storage.Hash { return hashIn(domainRecord, plain) }

// Locator finds a record without the index.
type Locator struct {
	Hash storage.Hash
	Location
}

func (l Locator) append(to []byte) []byte {
	return appendNumbers(append(append(to, l.Hash[:]...), l.Pack[:]...), uint64(l.Offset), uint64(l.Length))
}

func (d *decoder) locator() (l Locator) {
	l.Hash = d.hash()
	d.fill(l.Pack[:])
	l.Offset, l.Length = d.uint32(), d.uint32()
	return l
}

// Head lists the records whose concatenation is the log of blobs and versions.
type Head []Locator

// Bytes encodes the head.
func (h Head) Bytes() []byte {
	var encoded []byte
	for _, segment := range h {
		encoded = segment.append(encoded)
	}
	return encoded
}

// ParseHead is the inverse of Bytes.
func ParseHead(encoded []byte) (Head, error) {
	d := decoder{rest: encoded}
	var head Head
	for d.more() {
		head = append(head, d.locator())
	}
	if err := d.finish(); err != nil {
		return nil, fmt.Errorf("read the catalog's head: %w", err)
	}
	return head, nil
}

// Pointer is what an update command holds, encrypted, of the catalog.
type Pointer struct {
	// Generation counts the heads that the vault has had. It orders the states of its replicas.
	Generation uint64
	Head       Locator
	// Undone is the highest version number that an undo has left behind, so that no later version takes it.
	// It lies in what the first release reads as padding.
	Undone uint32
}

// pointerSize hides how large the head is and where it lies.
const pointerSize = 68

// Seal encrypts the pointer under a random nonce.
func (p Pointer) Seal(key Key) []byte {
	plain := appendNumbers(p.Head.append(appendNumbers(nil, p.Generation)), uint64(p.Undone))
	plain = append(plain, make([]byte, max(0, pointerSize-len(plain)))...)
	sealed := make([]byte, 1+nonceSize)
	_, _ = rand.Read(sealed) // never fails
	sealed[0] = Format
	return key.aead().Seal(sealed, sealed[1:], plain, []byte{Format})
}

// OpenPointer is the inverse of Seal.
func OpenPointer(key Key, sealed []byte) (Pointer, error) {
	if len(sealed) < 1+SealOverhead {
		return Pointer{}, fmt.Errorf("read the pointer to the catalog: %w", errMalformed)
	}
	if sealed[0] != Format {
		return Pointer{}, fmt.Errorf("the catalog has format %d, and this release reads format %d: upgrade holdfast", sealed[0], Format)
	}
	plain, err := key.aead().Open(nil, sealed[1:1+nonceSize], sealed[1+nonceSize:], sealed[:1])
	if err != nil {
		return Pointer{}, fmt.Errorf("read the pointer to the catalog: %w", errUnsealed)
	}
	d := decoder{rest: plain}
	pointer := Pointer{Generation: d.size(), Head: d.locator()}
	if d.more() {
		pointer.Undone = d.uint32()
	}
	if d.failed {
		return Pointer{}, fmt.Errorf("read the pointer to the catalog: %w", errMalformed)
	}
	return pointer, nil
}
