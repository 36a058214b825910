package vault

import (
	"context"
	"encoding/json"
	"slices"

	"github.com/ethereum/go-ethereum/crypto"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/internal/replica"
)

// shareGrants are what one replica's provider keeps for the holders of share tokens.
type shareGrants struct {
	replica *replica.Replica
	owner   Secret
	log     zerolog.Logger
}

func (v *Vault) grantsAt(r *replica.Replica) shareGrants {
	return shareGrants{r, v.config.Secret, v.log}
}

// secret derives from the grant's id, so that the owner can rewrite any grant from any home.
func (g shareGrants) secret(id api.GrantID) Secret { return Secret(g.owner.derive("grant", id[:])) }

// put tells the provider which bytes a holder may read, and the holder, under seal, what they are.
func (g shareGrants) put(c *catalogReader, id api.GrantID, file fileAt) (*sharePlan, error) {
	r := g.replica
	packs, err := r.Packs(c.ctx)
	if err != nil {
		return nil, err
	}
	group, err := c.withPrecursors(file.Entry, file.version)
	if err != nil {
		return nil, err
	}
	plan := &sharePlan{
		Format: shareFormat, Path: display.Name(file.Path), Version: file.version.Number, Since: file.Since,
		Scheme: r.Secret.Scheme(), Decoder: r.Secret.Decoder().Bytes(), Packs: map[string]*sharedPack{},
	}
	grant := api.Grant{ID: id, Holder: crypto.PubkeyToAddress(g.secret(id).Account().PublicKey)}
	granted := map[catalog.ID]bool{}
	walker := newBlobWalker(c, c.locating(func(blob liveBlob) {
		id := c.keys.ID(blob.ref)
		if granted[id] {
			return
		}
		granted[id] = true
		reader := packstore.NewReader(r, packs.ByID[blob.at.Pack])
		grant.Ranges = append(grant.Ranges, reader.StoredRange(blob.at))
		plan.add(reader, blob)
	}))
	defer walker.close()
	for _, revision := range group {
		steps, chained := catalog.ChainDistance(file.Entry, revision.Entry, c.settings.GroupSize)
		if !chained {
			continue
		}
		wrapped := catalog.Wrap(c.keys.ChainKey(revision.Entry, c.settings.GroupSize), revision.Entry)
		plan.Revisions = append(plan.Revisions, sharedRevision{revision.Since, steps, wrapped})
		if err := walker.file(revision.Entry); err != nil {
			return nil, err
		}
	}
	encoded, err := json.Marshal(plan)
	if err != nil {
		return nil, err
	}
	grant.Sealed = catalog.Seal(nil, planKey(g.secret(id)), encoded)
	return plan, r.Remote.PutGrant(c.ctx, grant)
}

func (g shareGrants) each(ctx context.Context, visit func(api.GrantID, *sharePlan) error) error {
	ids, err := g.replica.Remote.Grants(ctx)
	for i := 0; err == nil && i < len(ids); i++ {
		var plan *sharePlan
		if plan, err = fetchPlan(ctx, g.replica.Remote, ids[i], g.secret(ids[i])); err == nil {
			err = visit(ids[i], plan)
		} else if locate.Blames(err) {
			g.log.Warn().Err(err).Stringer("id", ids[i]).Msg("a share token's grant is damaged; share the file again")
			err = nil
		}
	}
	return err
}

// refresh follows a repacking. A token ends when no kept version has its content.
func (g shareGrants) refresh(ctx context.Context, openCatalog func() (*catalogReader, error)) error {
	return g.each(ctx, func(id api.GrantID, plan *sharePlan) error {
		c, err := openCatalog()
		if err != nil {
			return err
		}
		var kept []fileAt
		if at := slices.IndexFunc(c.versions, func(v catalog.Version) bool { return v.Number >= plan.Since }); at >= 0 {
			if kept, err = c.history(c.versions[at:at+1], display.ParseName(plan.Path)); err != nil {
				return err
			}
		}
		if len(kept) == 0 || kept[0].Since != plan.Since {
			return g.replica.Remote.DeleteGrant(ctx, id)
		}
		kept[0].version.Number = plan.Version
		_, err = g.put(c, id, kept[0])
		return err
	})
}
