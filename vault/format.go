package vault

import (
	"crypto/ecdsa"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/note"
	"github.com/holdfast-audit/holdfast/internal/secret"
)

// Secret is an owner's master secret. With the chain and the provider, it is all that a recovery needs.
type Secret [32]byte

// Account is the key of the owner's Ethereum account.
func (s Secret) Account() *ecdsa.PrivateKey { return secret.Secret(s).Account() }

func (s Secret) derive(purpose string, salt []byte) catalog.Key {
	return secret.Secret(s).Derive(purpose, salt)
}

// settings are what all replicas of a vault share. They never change.
type settings struct {
	// Family is the first replica's salt, from which the catalog's keys derive.
	Family    common.Hash `json:"family"`
	GroupSize uint32      `json:"group_size"`
	Parity    float64     `json:"parity"`
	Order     int         `json:"order"`
}

// noted stands encrypted in a replica's terms, so that the secret and the chain are enough to recover.
type noted struct {
	settings
	URL string `json:"url"`
}

func (s Secret) format() note.Format { return note.Format{Secret: secret.Secret(s)} }

func (s Secret) sealNote(salt common.Hash, n noted) ([]byte, error) {
	return s.format().Seal(note.Backup, salt, n)
}

func (s Secret) openNote(terms anchor.Terms) (n noted, err error) {
	err = s.format().Open(terms, &n)
	return n, err
}
