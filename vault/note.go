package vault

import (
	"encoding/json"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/catalog"
)

const noteFormat = 1

// settings are what all replicas of a vault share. They never change.
type settings struct {
	// Family is the first replica's salt, from which the catalog's keys derive.
	Family    common.Hash `json:"family"`
	GroupSize uint32      `json:"group_size"`
	Parity    float64     `json:"parity"`
	Order     int         `json:"order"`
}

// note stands encrypted in a replica's terms, so that the secret and the chain are enough to recover.
type note struct {
	settings
	URL string `json:"url"`
}

func (s Secret) sealNote(salt common.Hash, n note) ([]byte, error) {
	plain, err := json.Marshal(n)
	return catalog.Seal([]byte{noteFormat}, s.derive("note", salt[:]), plain), err
}

func (s Secret) openNote(terms anchor.Terms) (n note, err error) {
	if len(terms.Note) == 0 || terms.Note[0] != noteFormat {
		return n, fmt.Errorf("vault %s was not made in format %d, which this release reads: upgrade holdfast", terms.Vault(), noteFormat)
	}
	plain, err := catalog.Open(nil, s.derive("note", terms.Salt[:]), terms.Note[1:])
	if err == nil {
		err = json.Unmarshal(plain, &n)
	}
	if err != nil {
		return n, fmt.Errorf("read the note of vault %s: %w", terms.Vault(), err)
	}
	return n, nil
}
