package secret

import (
	"bytes"
	"crypto/ecdsa"
	"crypto/rand"
	"crypto/sha256"
	"errors"
	"maps"
	"slices"

	"github.com/ethereum/go-ethereum/common"
)

const (
	writerFormat = 1
	writerHeader = 1 + common.AddressLength + len(Secret{})
	lentSize     = len(keyName{}) + len(Secret{})
)

// keyName stands for a purpose and a salt.
type keyName [16]byte

func nameOf(purpose string, salt []byte) keyName {
	sum := sha256.Sum256(slices.Concat([]byte(purpose), []byte{0}, salt))
	return keyName(sum[:])
}

// Writer is a writer's key: an account of its own, and the keys of one vault. None of those leads back to the owner's secret.
type Writer struct {
	own   Secret
	owner common.Address
	lent  map[keyName][32]byte
}

// Loan makes a Writer.
type Loan struct {
	from Secret
	To   *Writer
}

// NewLoan starts a writer with a new account and no other key.
func NewLoan(from Secret) Loan {
	w := &Writer{owner: from.Owner(), lent: map[keyName][32]byte{}}
	_, _ = rand.Read(w.own[:]) // never fails
	return Loan{from, w}
}

// Key implements Keys. It lends the key that it gives, so a writer gets just those that are asked for.
func (l Loan) Key(purpose string, salt []byte) ([32]byte, bool) {
	key := l.from.Derive(purpose, salt)
	l.To.lent[nameOf(purpose, salt)] = key
	return key, true
}

// Account implements Keys.
func (l Loan) Account() *ecdsa.PrivateKey { return l.To.Account() }

// Owner implements Keys.
func (l Loan) Owner() common.Address { return l.To.owner }

// Key implements Keys.
func (w *Writer) Key(purpose string, salt []byte) ([32]byte, bool) {
	key, found := w.lent[nameOf(purpose, salt)]
	return key, found
}

// Account is the key of the writer's own Ethereum account.
func (w *Writer) Account() *ecdsa.PrivateKey { return w.own.Account() }

// Owner is the account that named the writer.
func (w *Writer) Owner() common.Address { return w.owner }

// MarshalBinary gives the keys in the clear. It never fails.
func (w *Writer) MarshalBinary() ([]byte, error) {
	encoded := slices.Concat([]byte{writerFormat}, w.owner[:], w.own[:])
	for _, name := range slices.SortedFunc(maps.Keys(w.lent), func(a, b keyName) int { return bytes.Compare(a[:], b[:]) }) {
		key := w.lent[name]
		encoded = append(append(encoded, name[:]...), key[:]...)
	}
	return encoded, nil
}

// UnmarshalBinary is the inverse of MarshalBinary.
func (w *Writer) UnmarshalBinary(encoded []byte) error {
	if len(encoded) > 0 && encoded[0] != writerFormat {
		return errors.New("the writer's key has a later format than this release reads: upgrade holdfast")
	} else if len(encoded) < writerHeader || (len(encoded)-writerHeader)%lentSize != 0 {
		return errors.New("the writer's key is cut short")
	}
	*w = Writer{Secret(encoded[1+common.AddressLength:]), common.Address(encoded[1:]), map[keyName][32]byte{}}
	for item := range slices.Chunk(encoded[writerHeader:], lentSize) {
		w.lent[keyName(item)] = [32]byte(item[len(keyName{}):])
	}
	return nil
}
