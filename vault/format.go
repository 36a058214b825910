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

// WriterKey is what a writer has in place of the Secret: an account of its own, and the keys to read one vault and add to it.
type WriterKey = secret.Writer

func (c Config) keys() secret.Keys { return secret.KeysOf(secret.Secret(c.Secret), c.Writer) }

// Account is the key that Chain must sign with: the writer's if there is one, and else the owner's.
func (c Config) Account() *ecdsa.PrivateKey { return c.keys().Account() }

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

// sealNote makes that of a new replica. Where there may be writers, a further one gets keys that they have already.
func (c Config) sealNote(salt common.Hash, n noted) ([]byte, error) {
	kind := note.Backup
	if salt != n.Family && c.Chain.Version() > 1 {
		kind = note.Sibling
	}
	return note.Format{Keys: c.keys()}.Seal(kind, salt, n.Family, n)
}

func openNote(keys secret.Keys, terms anchor.Terms) (n noted, err error) {
	err = note.Format{Keys: keys}.Open(terms, &n)
	return n, err
}

// catalogKeys are lent to every writer that can open a note of the family.
func catalogKeys(keys secret.Keys, family common.Hash) *catalog.Keys {
	key, _ := keys.Key("catalog", family[:])
	return catalog.NewKeys(key)
}
