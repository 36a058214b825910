package anchor

import (
	"errors"
	"fmt"
	"math"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/bindings"
)

// The contract's limits.
const (
	MaxWindow   = 24 * time.Hour // of a round
	MaxLifetime = 24 * time.Hour // of a command, from the chain's time to its expiry
	maxNote     = 1024
	maxHead     = 256
)

// Terms is what owner and provider agree to when they create a vault. Periods are whole seconds.
type Terms struct {
	Owner    common.Address `json:"owner"`
	Provider common.Address `json:"provider"`
	Salt     common.Hash    `json:"salt"`
	Scheme   uint8          `json:"scheme"` // 1 compact, 2 bls, 3 algebraic
	Key      []byte         `json:"key"`
	// Window is the provider's time to answer a round.
	Window      time.Duration `json:"window"`
	MinInterval time.Duration `json:"min_interval"`
	MaxSamples  uint32        `json:"max_samples"`
	// MaxGap is the longest time that the owner promises between rounds; 0 promises nothing.
	MaxGap time.Duration `json:"max_gap"`
	// Notice is the time from a close to the end of the vault.
	Notice time.Duration `json:"notice"`
	Note   []byte        `json:"note"`
}

// VaultID names a vault. It is the same on every chain and contract.
func VaultID(owner common.Address, salt common.Hash) common.Hash {
	return crypto.Keccak256Hash(owner[:], salt[:])
}

// Vault is the id of the vault that the terms create.
func (t Terms) Vault() common.Hash { return VaultID(t.Owner, t.Salt) }

// State is the state of the new vault, which its first command names as Previous.
func (t Terms) State() common.Hash {
	b := t.binding()
	return hashWords(
		hashText("Terms(address owner,address provider,bytes32 salt,uint8 scheme,bytes key,uint32 window,"+
			"uint32 minInterval,uint32 maxSamples,uint32 maxGap,uint32 notice,bytes note)"),
		addressWord(b.Owner), addressWord(b.Provider), b.Salt, word(b.Scheme), crypto.Keccak256Hash(b.Key), word(b.Window),
		word(b.MinInterval), word(b.MaxSamples), word(b.MaxGap), word(b.Notice), crypto.Keccak256Hash(b.Note))
}

// Validate checks all but the scheme, its key and its cap on samples, which the contract knows.
func (t Terms) Validate() error {
	for _, period := range []time.Duration{t.Window, t.MinInterval, t.MaxGap, t.Notice} {
		if period < 0 || period%time.Second != 0 || period/time.Second > math.MaxUint32 {
			return fmt.Errorf("a period in the terms must be whole seconds, from 0 to 136 years, not %s", period)
		}
	}
	switch {
	case t.Owner == t.Provider:
		return refusalNamed("ProviderCannotAudit")
	case t.Window == 0 || t.Window > MaxWindow:
		return refusalNamed("BadWindow")
	case t.MaxGap != 0 && t.MaxGap < t.MinInterval:
		return refusalNamed("BadGap")
	case len(t.Note) > maxNote:
		return refusalNamed("NoteTooLong")
	case t.MaxSamples == 0:
		return errors.New("the terms must allow at least one sample a round")
	}
	return nil
}

func refusalNamed(name string) error {
	return refusal(crypto.Keccak256([]byte(name + "()"))[:4])
}

func (t Terms) binding() bindings.Terms {
	seconds := func(d time.Duration) uint32 { return uint32(d / time.Second) }
	return bindings.Terms{
		Owner: t.Owner, Provider: t.Provider, Salt: t.Salt, Scheme: t.Scheme, Key: t.Key,
		Window: seconds(t.Window), MinInterval: seconds(t.MinInterval), MaxSamples: t.MaxSamples,
		MaxGap: seconds(t.MaxGap), Notice: seconds(t.Notice), Note: t.Note,
	}
}

func termsOf(b bindings.Terms) *Terms {
	period := func(seconds uint32) time.Duration { return time.Duration(seconds) * time.Second }
	return &Terms{
		Owner: b.Owner, Provider: b.Provider, Salt: b.Salt, Scheme: b.Scheme, Key: b.Key,
		Window: period(b.Window), MinInterval: period(b.MinInterval), MaxSamples: b.MaxSamples,
		MaxGap: period(b.MaxGap), Notice: period(b.Notice), Note: b.Note,
	}
}

func unix(seconds uint64) time.Time { return time.Unix(int64(seconds), 0).UTC() }
