package vault

import (
	"context"
	"crypto/subtle"
	"fmt"
	"slices"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/note"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/internal/secret"
)

// Writer is an account that may add versions to the vault, read it and audit it, and nothing else.
type Writer struct {
	Name    string
	Account common.Address
	// Until is its last second, or zero if it never expires.
	Until   time.Time
	Expired bool
}

// Writers lists them, expired ones too.
func (v *Vault) Writers(ctx context.Context) ([]Writer, error) {
	replicas, err := v.owner.Open(ctx)
	if err != nil {
		return nil, err
	}
	return listWriters(ctx, replicas)
}

func listWriters(ctx context.Context, replicas []*replica.Replica) (writers []Writer, _ error) {
	named, err := replica.Writers(ctx, replicas)
	for _, w := range named {
		name := maskLabel(replicas[0], w.Account, w.Label)
		writers = append(writers, Writer{strings.TrimRight(string(name[:]), "\x00"), w.Account, w.Until, !w.IsValid(replicas[0].OnChain.Now)})
	}
	return writers, err
}

// maskLabel hides a writer's name from the chain, or shows it again. Each account is new, so no key is used for two names.
func maskLabel(r *replica.Replica, account common.Address, label common.Hash) common.Hash {
	key := r.Family().Derive("writer", account[:])
	subtle.XORBytes(label[:], label[:], key[:])
	return label
}

// AddWriter makes a writer's key, has save keep it, and only then names the writer on every replica.
// A zero until means that it never expires. It returns the last transaction.
func (v *Vault) AddWriter(ctx context.Context, name string, until time.Time, save func(*WriterKey) error) (w Writer, tx common.Hash, _ error) {
	if len(name) == 0 || len(name) > common.HashLength || !utf8.ValidString(name) || strings.ContainsFunc(name, func(r rune) bool { return !unicode.IsPrint(r) }) {
		return w, tx, fault.Usagef("a writer's name is 1 to %d bytes of printable text", common.HashLength)
	}
	replicas, writers, err := v.writersToChange(ctx)
	switch {
	case err != nil:
		return w, tx, err
	case note.KindOf(replicas[0].OnChain.Terms) == note.InPlace:
		return w, tx, ErrInPlace
	case !replicas[0].MayHaveWriters():
		return w, tx, fmt.Errorf("the vault is on a contract of version 1, which knows no writers; %w", fault.Migrate)
	case !until.IsZero() && !until.After(replicas[0].OnChain.Now):
		return w, tx, fault.Usagef("the writer would have expired already: the chain's time is %s", replicas[0].OnChain.Now.Format(time.RFC3339))
	case slices.ContainsFunc(writers, func(w Writer) bool { return w.Name == name }):
		return w, tx, fmt.Errorf("the vault has a writer named %s already; remove that first, or choose another name", display.Name(name))
	}
	key, err := v.lendKeys(ctx)
	if err == nil {
		err = save(key)
	}
	if err != nil {
		return w, tx, err
	}
	w = Writer{Name: name, Account: crypto.PubkeyToAddress(key.Account().PublicKey), Until: until.Truncate(time.Second).UTC()}
	label := maskLabel(replicas[0], w.Account, common.Hash(common.RightPadBytes([]byte(name), common.HashLength)))
	tx, err = replica.SetWriter(ctx, replicas, anchor.Writer{Account: w.Account, Until: w.Until, Label: label})
	return w, tx, err
}

// lendKeys opens the vault with keys that note what is asked of them. The packs from contract 1 need one key each,
// also those that only a lock keeps, since an undo may bring them back.
func (v *Vault) lendKeys(ctx context.Context) (*WriterKey, error) {
	loan, config := secret.NewLoan(secret.Secret(v.config.Secret)), v.owner.Config
	family, err := v.owner.Family(ctx)
	if err != nil {
		return nil, err
	}
	p, err := v.openPast(ctx)
	if err != nil {
		return nil, err
	}
	listed := map[*replica.Packs]bool{}
	for _, f := range p.States {
		packs, err := f.Packs(ctx)
		if err != nil && !f.Closing() && f.Until.IsZero() {
			return nil, fmt.Errorf("list the packs that the writer must be able to read: %w", err)
		}
		listed[packs] = true
	}
	config.Keys, config.Format = loan, note.Format{Keys: loan}
	lender := replica.NewOwner(config)
	defer lender.Clients.Close()
	for _, r := range family {
		lent, err := lender.Reopen(r)
		if err != nil {
			return nil, err
		}
		for packs := range listed {
			for id := range packs.ByID {
				packstore.AskForMasks(lent, id)
			}
		}
	}
	first := family[0].Note.Family
	for _, purpose := range []string{secret.FamilyPurpose, "pointer", "catalog"} {
		loan.Key(purpose, first[:])
	}
	return loan.To, nil
}

// RemoveWriter revokes the writer with that name or account on every replica. It needs no provider.
func (v *Vault) RemoveWriter(ctx context.Context, which string) (w Writer, tx common.Hash, _ error) {
	replicas, writers, err := v.writersToChange(ctx)
	if err != nil {
		return w, tx, err
	}
	account, notAnAddress := anchor.ParseAddress(which)
	at := slices.IndexFunc(writers, func(w Writer) bool { return w.Name == which || notAnAddress == nil && w.Account == account })
	if at < 0 {
		return w, tx, fmt.Errorf("the vault has no writer %s; %w", display.Name(which), fault.ListWriters)
	}
	tx, err = replica.RemoveWriter(ctx, replicas, writers[at].Account)
	return writers[at], tx, err
}

func (v *Vault) writersToChange(ctx context.Context) ([]*replica.Replica, []Writer, error) {
	if err := v.owner.RequireOwner("change the writers"); err != nil {
		return nil, nil, err
	}
	replicas, err := v.owner.Open(ctx)
	if err != nil {
		return nil, nil, err
	}
	writers, err := listWriters(ctx, replicas)
	return replicas, writers, err
}
