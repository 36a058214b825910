package api

import (
	"context"
	"net/http"
)

// MaxParamsBytes bounds a vault's params in every scheme.
const MaxParamsBytes = 256 << 10

// Params fetches the vault's params, unverified.
func (v Vault) Params(ctx context.Context) ([]byte, error) {
	return v.client.do(ctx, call{method: http.MethodGet, path: v.path("/params"), limit: MaxParamsBytes})
}

// PutParams is Register for a vault that is on chain, and so needs no terms. An auditor may call it.
func (v Vault) PutParams(ctx context.Context, params []byte) error {
	_, err := v.client.do(ctx, call{method: http.MethodPut, path: v.path("/params"), body: params})
	return err
}
