// Package catalog is the owner's half of the data format: chunks, the counted B+ hash
// tree of each file, the name tree of each version, and the index that says where each
// blob lies. It does no I/O of its own; a Store keeps the blobs.
package catalog

import (
	"bytes"
	"cmp"
	"crypto/hmac"
	"crypto/sha256"
	"encoding/binary"
	"hash"
	"sync"

	"github.com/holdfast-audit/holdfast/storage"
)

// Hash domains. They start above those of package storage, whose trees these hashes join.
const (
	domainChunk byte = 0x10 + iota
	domainFileNode
	domainEntry
	domainNameNode
	domainRecord
	domainKeyChain
)

// What a keyed hash is for.
const (
	useID byte = iota
	useKey
	useSalt
	useRank
	useGear
	useKeyChain
)

func hashIn(domain byte, parts ...[]byte) (sum storage.Hash) {
	digest := sha256.New()
	digest.Write([]byte{domain})
	for _, part := range parts {
		digest.Write(part)
	}
	digest.Sum(sum[:0])
	return sum
}

// HashChunk hashes a chunk's plaintext. The result is only ever stored encrypted.
func HashChunk(plain []byte) storage.Hash { return hashIn(domainChunk, plain) }

// Key opens one blob.
type Key [32]byte

// Ref names a blob and holds its key.
type Ref struct {
	Hash storage.Hash
	Key  Key
	// Epoch keeps equal chunks of different version groups apart.
	Epoch uint32
	// Size counts the file bytes under a chunk or file node, and Height is 0 for a chunk.
	Size   uint64
	Height uint8
}

// ID is a blob's name in the index.
type ID struct {
	name  [16]byte
	epoch uint32
}

// NewID is for a name that was stored. Keys.ID names a blob.
func NewID(name [16]byte, epoch uint32) ID { return ID{name, epoch} }

// Name is the same for equal content in all epochs.
func (id ID) Name() [16]byte { return id.name }

// Epoch is that of the blob's Ref.
func (id ID) Epoch() uint32 { return id.epoch }

// Compare orders by name, and then by epoch.
func (id ID) Compare(other ID) int {
	if order := bytes.Compare(id.name[:], other.name[:]); order != 0 {
		return order
	}
	return cmp.Compare(id.epoch, other.epoch)
}

// Keys derives every name, key and salt in a vault's catalog from one secret.
type Keys struct{ macs sync.Pool }

// NewKeys takes the vault's catalog secret.
func NewKeys(secret [32]byte) *Keys {
	return &Keys{macs: sync.Pool{New: func() any { return hmac.New(sha256.New, secret[:]) }}}
}

func (k *Keys) derive(use byte, number uint32, input []byte) (sum [32]byte) {
	mac, _ := k.macs.Get().(hash.Hash)
	defer k.macs.Put(mac)
	mac.Reset()
	mac.Write(binary.BigEndian.AppendUint32([]byte{use}, number))
	mac.Write(input)
	mac.Sum(sum[:0])
	return sum
}

// Ref gives the blob with that hash and epoch its key.
func (k *Keys) Ref(hash storage.Hash, epoch uint32) Ref {
	return Ref{Hash: hash, Epoch: epoch, Key: k.derive(useKey, epoch, hash[:])}
}

// ID is keyed, so that nobody can prepare two files whose short names collide.
func (k *Keys) ID(ref Ref) ID {
	sum := k.derive(useID, 0, ref.Hash[:])
	return ID{[16]byte(sum[:]), ref.Epoch}
}

// Store keeps the catalog's nodes. Load returns plaintext that Open authenticated;
// Save may be given a node that it already holds.
type Store interface {
	Load(ref Ref) ([]byte, error)
	Save(ref Ref, plain []byte) error
}
