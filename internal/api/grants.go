package api

import (
	"context"
	"net/http"
)

// PutGrant stores a grant, or replaces the one with its id.
func (v Vault) PutGrant(ctx context.Context, grant Grant) error {
	_, err := v.client.do(ctx, call{method: http.MethodPut, path: v.path("/grants/%s", grant.ID), message: grant})
	return err
}

// Grants lists the vault's grants, for its owner.
func (v Vault) Grants(ctx context.Context) ([]GrantID, error) {
	return exchange[[]GrantID](ctx, v, call{method: http.MethodGet, path: v.path("/grants"), limit: 2 * MaxGrants * len(GrantID{})})
}

// Grant fetches a grant, for the owner or its holder.
func (v Vault) Grant(ctx context.Context, id GrantID) (Grant, error) {
	return exchange[Grant](ctx, v, call{method: http.MethodGet, path: v.path("/grants/%s?grant=%s", id, id), limit: MaxGrantBytes})
}

// DeleteGrant withdraws a grant. It succeeds if there is none.
func (v Vault) DeleteGrant(ctx context.Context, id GrantID) error {
	_, err := v.client.do(ctx, call{method: http.MethodDelete, path: v.path("/grants/%s", id)})
	return err
}

// AsHolder is the vault as a grant's holder sees it: Read works within the grant's ranges.
func (v Vault) AsHolder(id GrantID) Vault {
	v.grant = "&grant=" + id.String()
	return v
}
