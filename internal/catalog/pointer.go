package catalog

import (
	"crypto/rand"
	"fmt"
)

// A pointer's format is the version of everything that it leads to.
const (
	formatLog  = 1
	formatRuns = 2
)

// Pointer is what an update command holds, encrypted, of the catalog.
type Pointer struct {
	// Generation counts the heads that the vault has had. It orders the states of its replicas.
	Generation uint64
	Head       Locator
	// HasRuns says that the head lists runs. The first release can't read those, and is told so by the format.
	HasRuns bool
	// Undone is the highest version number that an undo has left behind, so that no later version takes it.
	// It lies in what the first release reads as padding.
	Undone uint32
}

// Body encodes the fields that say which head is meant.
func (p Pointer) Body() []byte {
	body := p.Head.append(nil)
	if p.HasRuns {
		body = append(body, formatRuns)
	}
	return body
}

// WithBody sets the fields that Body has encoded.
func (p Pointer) WithBody(body []byte) Pointer {
	d := decoder{rest: body}
	p.Head = d.locator()
	p.HasRuns = d.more()
	return p
}

// pointerSize hides how large the head is and where it lies.
const pointerSize = 68

// Seal encrypts the pointer under a random nonce.
func (p Pointer) Seal(key Key) []byte {
	plain := appendNumbers(p.Head.append(appendNumbers(nil, p.Generation)), uint64(p.Undone))
	plain = append(plain, make([]byte, max(0, pointerSize-len(plain)))...)
	sealed := make([]byte, 1+nonceSize)
	_, _ = rand.Read(sealed) // never fails
	if sealed[0] = formatLog; p.HasRuns {
		sealed[0] = formatRuns
	}
	return key.aead().Seal(sealed, sealed[1:], plain, []byte{sealed[0]})
}

// OpenPointer is the inverse of Seal.
func OpenPointer(key Key, sealed []byte) (Pointer, error) {
	if len(sealed) < 1+SealOverhead {
		return Pointer{}, fmt.Errorf("read the pointer to the catalog: %w", errMalformed)
	}
	if sealed[0] != formatLog && sealed[0] != formatRuns {
		return Pointer{}, fmt.Errorf("the catalog has format %d, and this release reads formats %d and %d: upgrade holdfast", sealed[0], formatLog, formatRuns)
	}
	plain, err := key.aead().Open(nil, sealed[1:1+nonceSize], sealed[1+nonceSize:], sealed[:1])
	if err != nil {
		return Pointer{}, fmt.Errorf("read the pointer to the catalog: %w", errUnsealed)
	}
	d := decoder{rest: plain}
	pointer := Pointer{Generation: d.size(), Head: d.locator(), HasRuns: sealed[0] == formatRuns}
	if d.more() {
		pointer.Undone = d.uint32()
	}
	if d.failed {
		return Pointer{}, fmt.Errorf("read the pointer to the catalog: %w", errMalformed)
	}
	return pointer, nil
}
