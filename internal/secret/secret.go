// Package secret derives every key of an owner, or of a share token's holder, from one secret.
package secret

import (
	"crypto/ecdsa"
	"crypto/hkdf"
	"crypto/sha256"

	"github.com/ethereum/go-ethereum/crypto"
)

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
