package vault

import (
	"crypto/ecdsa"
	"crypto/hkdf"
	"crypto/sha256"

	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/internal/catalog"
)

// Secret is an owner's master secret. With the chain and the provider, it is all that a recovery needs.
type Secret [32]byte

// derive gives the key for one purpose. The salt is a vault's, a replica's, or a pack's id.
func (s Secret) derive(purpose string, salt []byte) catalog.Key {
	key, err := hkdf.Key(sha256.New, s[:], salt, "holdfast/1/"+purpose, len(catalog.Key{}))
	if err != nil {
		panic(err) // HKDF refuses only lengths, and this one is constant.
	}
	return catalog.Key(key)
}

// Account is the key of the owner's Ethereum account.
func (s Secret) Account() *ecdsa.PrivateKey {
	for attempt := byte(0); ; attempt++ {
		candidate := s.derive("account", []byte{attempt})
		if key, err := crypto.ToECDSA(candidate[:]); err == nil {
			return key
		}
	}
}
