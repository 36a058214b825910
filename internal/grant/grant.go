// Package grant is the file in which an owner tells a named auditor what to watch.
// It never holds a key that decrypts.
package grant

import (
	"encoding/json"
	"errors"
	"fmt"
	"net/url"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/durable"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/textfile"
)

const format = 1

// Grant names a vault's replicas, and where they are anchored.
type Grant struct {
	// RPC is empty if the auditor must bring a node of its own.
	RPC      string         `json:"rpc,omitempty"`
	ChainID  uint64         `json:"chain_id"`
	Contract common.Address `json:"contract"`
	Vaults   []Vault        `json:"vaults"`
}

// Vault is one replica.
type Vault struct {
	ID common.Hash `json:"vault"`
	// Name is what the owner calls it. A release that knows no names passes over the field.
	Name string `json:"name,omitempty"`
	// Provider is the provider's URL.
	Provider string `json:"provider"`
	// AuditKey verifies an algebraic vault's proofs. The provider must never see it.
	AuditKey hexutil.Bytes `json:"audit_key,omitempty"`
}

type file struct {
	Format int `json:"holdfast_grant"`
	Grant
}

// Write saves a grant, readable by the user alone. It leaves out an RPC URL that may hold a credential.
func Write(path string, g Grant) error {
	g.RPC = shareable(g.RPC)
	if err := g.check(); err != nil {
		return fmt.Errorf("write %s: %w", path, err)
	}
	encoded, err := json.MarshalIndent(file{format, g}, "", "  ")
	if err != nil {
		return err
	}
	return durable.WriteFile(path, append(encoded, '\n'))
}

// shareable keeps a bare host only: node services put their tokens in the user, the path or the query.
func shareable(rpc string) string {
	u, err := url.Parse(rpc)
	if err != nil || u.Host == "" || u.User != nil || strings.Trim(u.Path, "/") != "" || u.RawQuery != "" || u.Fragment != "" {
		return ""
	}
	return rpc
}

// Read loads a grant, however an editor or a mail program saved it.
func Read(path string) (Grant, error) {
	text, err := textfile.Read(path)
	if err != nil {
		return Grant{}, fmt.Errorf("read the grant: %w", err)
	}
	g, err := parse(text)
	if err != nil {
		return Grant{}, fault.Usagef("grant %s: %w", path, err)
	}
	return g, nil
}

func parse(text string) (Grant, error) {
	encoded := []byte(textfile.Trim(text))
	var header struct {
		Format int `json:"holdfast_grant"`
	}
	if err := json.Unmarshal(encoded, &header); err != nil {
		return Grant{}, fmt.Errorf("it is damaged or not a grant (%w); %w", err, fault.WriteGrant)
	}
	switch header.Format {
	case format:
	case 0:
		return Grant{}, fmt.Errorf("it is not a grant; %w", fault.WriteGrant)
	default:
		return Grant{}, fmt.Errorf("it has format %d, and this release reads format %d; upgrade holdfast", header.Format, format)
	}
	var g Grant
	if err := json.Unmarshal(encoded, &g); err != nil {
		return Grant{}, fmt.Errorf("it is damaged (%w); %w", err, fault.WriteGrant)
	}
	g.RPC = textfile.Trim(g.RPC)
	for i, vault := range g.Vaults {
		// One owner's odd name must not keep an auditor from starting.
		g.Vaults[i].Name = display.Label(vault.Name)
		var err error
		if g.Vaults[i].Provider, err = api.NormalizeURL(textfile.Trim(vault.Provider)); err != nil {
			return Grant{}, err
		}
	}
	return g, g.check()
}

func (g Grant) check() error {
	switch {
	case g.ChainID == 0:
		return errors.New(`it has no "chain_id"`)
	case g.Contract == common.Address{}:
		return errors.New(`it has no "contract"`)
	case len(g.Vaults) == 0:
		return errors.New(`it has no "vaults"`)
	}
	for i, vault := range g.Vaults {
		if vault.ID == (common.Hash{}) || vault.Provider == "" {
			return fmt.Errorf(`entry %d of "vaults" needs a "vault" and a "provider"`, i+1)
		}
	}
	return nil
}
