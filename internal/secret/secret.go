// Package secret derives every key of an owner, or of a share token's holder, from one secret. A writer is lent some of them.
package secret

import (
	"crypto/ecdsa"
	"crypto/hkdf"
	"crypto/sha256"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
)

// Keys are those that a party has: all of a Secret's, or the few that a Writer was lent.
type Keys interface {
	// Key is what Secret.Derive gives, if the party has it.
	Key(purpose string, salt []byte) (key [32]byte, found bool)
	// Account is the party's own, and Owner that of whose vault it is.
	Account() *ecdsa.PrivateKey
	Owner() common.Address
}

// KeysOf picks the writer's, unless that is nil.
func KeysOf(master Secret, writer *Writer) Keys {
	if writer != nil {
		return writer
	}
	return master
}

// FamilyPurpose is that of a vault's family secret, which gives the keys that a writer could not be lent one by one,
// since they belong to packs and replicas that do not exist yet.
const FamilyPurpose = "family"

// Family returns the family secret of the vault whose first replica has that salt.
func Family(keys Keys, salt common.Hash) (_ Secret, found bool) {
	return keys.Key(FamilyPurpose, salt[:])
}

// Secret is the root of a family of keys.
type Secret [32]byte

// Derive gives the key for one purpose. The salt names what the key is for, such as a vault or a pack.
func (s Secret) Derive(purpose string, salt []byte) [32]byte {
	key, err := hkdf.Key(sha256.New, s[:], salt, "holdfast/1/"+purpose, 32)
	if err != nil {
		panic(err) // HKDF refuses only lengths, and this one is constant.
	}
	return [32]byte(key)
}

// Account is the key of the secret's Ethereum account.
func (s Secret) Account() *ecdsa.PrivateKey {
	for attempt := byte(0); ; attempt++ {
		candidate := s.Derive("account", []byte{attempt})
		if key, err := crypto.ToECDSA(candidate[:]); err == nil {
			return key
		}
	}
}

// Key implements Keys.
func (s Secret) Key(purpose string, salt []byte) ([32]byte, bool) {
	return s.Derive(purpose, salt), true
}

// Owner implements Keys.
func (s Secret) Owner() common.Address { return crypto.PubkeyToAddress(s.Account().PublicKey) }
