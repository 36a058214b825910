package catalog

import (
	"errors"
	"math/rand/v2"
	"slices"
)

var testKeys = NewKeys([32]byte{1})

// memoryStore counts the nodes that are read, and the new ones that are written.
type memoryStore struct {
	blobs        map[Key][]byte
	loads, saves int
}

func newStore() *memoryStore { return &memoryStore{blobs: map[Key][]byte{}} }

func (m *memoryStore) Load(ref Ref) ([]byte, error) {
	m.loads++
	if plain, found := m.blobs[ref.Key]; found {
		return plain, nil
	}
	return nil, errors.New("no such node")
}

func (m *memoryStore) Save(ref Ref, plain []byte) error {
	if _, found := m.blobs[ref.Key]; !found {
		m.saves++
		m.blobs[ref.Key] = slices.Clone(plain)
	}
	return nil
}

func randomBytes(seed byte, n int) []byte {
	data := make([]byte, n)
	_, _ = rand.NewChaCha8([32]byte{seed}).Read(data)
	return data
}

func chunkRef(plain []byte) Ref {
	ref := testKeys.Ref(HashChunk(plain), 0)
	ref.Size = uint64(len(plain))
	return ref
}
