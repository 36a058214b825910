package vault

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/locate"
)

// Shared describes a share token. Only Share fills in Token.
type Shared struct {
	Token   string
	ID      string
	Path    string
	Version int
	// Revisions counts the contents that the token opens: that of Version and its kept precursors.
	Revisions int
}

// Share makes a token that reads one file at one version, and its precursors in the version group.
// Whoever has the token needs no key and no chain.
func (v *Vault) Share(ctx context.Context, path string, version int) (shared Shared, err error) {
	// A prune from this home between reading the index and storing the grant would leave the token stale.
	unlock, err := v.lock(ctx)
	if err != nil {
		return shared, err
	}
	defer unlock()
	err = v.readVersion(ctx, version, func(s *snapshot, version catalog.Version) error {
		file, err := s.findFile(ctx, version, path)
		if err != nil {
			return err
		}
		var id api.GrantID
		_, _ = rand.Read(id[:]) // never fails
		var failures []error
		for _, r := range s.active() {
			if r.pointer != s.pointer {
				continue
			}
			plan, err := s.putGrant(ctx, r, id, fileAt{version, file})
			if failures = append(failures, err); err != nil {
				continue
			}
			t := token{
				Grant: id, Secret: s.grantSecret(id), ChainKey: s.keys.ChainKey(file, s.settings.GroupSize),
				Vault: r.id, Provider: r.onChain.Terms.Provider, URL: r.url(),
			}
			shared = plan.describe(id)
			shared.Token = t.String()
			return nil
		}
		return fmt.Errorf("no replica with the latest version took the grant: %w", errors.Join(failures...))
	})
	return shared, err
}

// grantSecret derives from the grant's id, so that the owner can rewrite any grant from any home.
func (v *Vault) grantSecret(id api.GrantID) Secret {
	return Secret(v.config.Secret.derive("grant", id[:]))
}

// putGrant tells the provider which bytes a holder may read, and the holder, under seal, what they are.
func (s *snapshot) putGrant(ctx context.Context, r *replica, id api.GrantID, file fileAt) (*sharePlan, error) {
	packs, err := r.packs(ctx)
	if err != nil {
		return nil, err
	}
	group, err := s.withPrecursors(ctx, file.Entry, file.version)
	if err != nil {
		return nil, err
	}
	plan := &sharePlan{
		Format: shareFormat, Path: display.Name(file.Path), Version: file.version.Number, Since: file.Since,
		Scheme: r.secret.Scheme(), Decoder: r.secret.Decoder().Bytes(), Packs: map[string]*sharedPack{},
	}
	grant := api.Grant{ID: id, Holder: crypto.PubkeyToAddress(s.grantSecret(id).Account().PublicKey)}
	seen := map[catalog.Key]bool{}
	add := func(ref catalog.Ref, _ uint64) (bool, error) {
		at, err := s.locate(ref)
		if err != nil || seen[ref.Key] {
			return false, err
		}
		seen[ref.Key] = true
		reader := packCopy{r, packs.byID[at.Pack]}.reader()
		start, size := reader.storedRange(int64(at.Offset), int64(at.Length))
		grant.Ranges = append(grant.Ranges, api.ByteRange{Root: reader.root, Offset: uint64(start), Length: uint64(size)})
		plan.add(reader, ref, at)
		return true, nil
	}
	for _, revision := range group {
		steps, chained := catalog.ChainDistance(file.Entry, revision.Entry, s.settings.GroupSize)
		if !chained {
			continue
		}
		wrapped := catalog.Wrap(s.keys.ChainKey(revision.Entry, s.settings.GroupSize), revision.Entry)
		plan.Revisions = append(plan.Revisions, sharedRevision{revision.Since, steps, wrapped})
		if err := catalog.WalkFile(s.store(ctx), revision.Content, add); err != nil {
			return nil, err
		}
	}
	encoded, err := json.Marshal(plan)
	if err != nil {
		return nil, err
	}
	grant.Sealed = catalog.Seal(nil, planKey(s.grantSecret(id)), encoded)
	return plan, r.remote.PutGrant(ctx, grant)
}

// eachGrant visits the grants at one replica's provider.
func (s *snapshot) eachGrant(ctx context.Context, r *replica, visit func(api.GrantID, *sharePlan) error) error {
	ids, err := r.remote.Grants(ctx)
	for i := 0; err == nil && i < len(ids); i++ {
		var plan *sharePlan
		if plan, err = fetchPlan(ctx, r.remote, ids[i], s.grantSecret(ids[i])); err == nil {
			err = visit(ids[i], plan)
		} else if locate.Blames(err) {
			s.log.Warn().Err(err).Stringer("id", ids[i]).Msg("a share token's grant is damaged; share the file again")
			err = nil
		}
	}
	return err
}

// refreshGrants follows a repacking. A token ends when no kept version has its content.
func (s *snapshot) refreshGrants(ctx context.Context, r *replica) error {
	return s.eachGrant(ctx, r, func(id api.GrantID, plan *sharePlan) error {
		log, err := s.loadLog(ctx)
		if err != nil {
			return err
		}
		at := slices.IndexFunc(log.versions, func(v catalog.Version) bool { return v.Number >= plan.Since })
		kept, err := s.history(ctx, log.versions[max(at, 0):][:min(at+1, 1)], display.ParseName(plan.Path))
		if err != nil {
			return err
		}
		if len(kept) == 0 || kept[0].Since != plan.Since {
			return r.remote.DeleteGrant(ctx, id)
		}
		kept[0].version.Number = plan.Version
		_, err = s.putGrant(ctx, r, id, kept[0])
		return err
	})
}

// Shares lists the tokens that are in force.
func (v *Vault) Shares(ctx context.Context) (shares []Shared, err error) {
	err = v.eachShare(ctx, func(_ *replica, id api.GrantID, plan *sharePlan) error {
		shares = append(shares, plan.describe(id))
		return nil
	})
	return shares, err
}

// Revoke has the provider stop serving a token. It can't take back what the holder has read.
func (v *Vault) Revoke(ctx context.Context, id string) error {
	found := false
	err := v.eachShare(ctx, func(r *replica, grant api.GrantID, _ *sharePlan) error {
		if grant.String() != id {
			return nil
		}
		found = true
		return r.remote.DeleteGrant(ctx, grant)
	})
	if err == nil && !found {
		return fault.Usagef("no token has the id %q; %w", id, fault.ListTokens)
	}
	return err
}

func (v *Vault) eachShare(ctx context.Context, visit func(*replica, api.GrantID, *sharePlan) error) error {
	s, err := v.load(ctx)
	if err != nil {
		return err
	}
	for _, r := range s.active() {
		err = errors.Join(err, s.eachGrant(ctx, r, func(id api.GrantID, plan *sharePlan) error { return visit(r, id, plan) }))
	}
	return err
}
