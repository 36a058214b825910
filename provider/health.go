package provider

import (
	"context"
	"errors"
	"net/http"
	"sync"
	"time"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const (
	// readinessAge keeps callers, who may be anyone, from loading the node and the store.
	readinessAge     = time.Second
	readinessTimeout = 3 * time.Second
)

type health struct {
	OK      bool   `json:"ok"`
	Problem string `json:"problem,omitempty"`
}

type readiness struct {
	mu      sync.Mutex
	last    health
	checked time.Time
}

func (s *Server) ready(w http.ResponseWriter, r *http.Request) {
	s.readiness.mu.Lock()
	if time.Since(s.readiness.checked) > readinessAge {
		s.readiness.last = s.checkHealth(context.WithoutCancel(r.Context()))
		s.readiness.checked = time.Now()
	}
	state := s.readiness.last
	s.readiness.mu.Unlock()
	if state.OK {
		writeJSON(w, http.StatusOK, state)
	} else {
		writeJSON(w, http.StatusServiceUnavailable, state)
	}
}

func (s *Server) checkHealth(ctx context.Context) health {
	ctx, cancel := context.WithTimeout(ctx, readinessTimeout)
	defer cancel()
	if _, err := s.store.Stat(ctx, formatKey); errors.Is(err, blob.ErrNotFound) {
		return health{Problem: "the store was emptied or unmounted"}
	} else if err != nil {
		return health{Problem: "the store does not answer"}
	}
	if _, err := s.chain.Head(ctx); err != nil {
		return health{Problem: "the chain's node does not answer"}
	}
	return health{OK: true}
}

func (s *Server) info() api.Info {
	limits, domain := s.config.Limits, s.chain.Domain()
	return api.Info{
		Version: api.Version, Provider: s.address, ChainID: domain.ChainID, Contract: domain.Contract,
		Session: s.nonces.Session(), Time: time.Now().Unix(),
		Limits: api.Limits{
			MinWindowSeconds:   uint64(limits.MinWindow.Seconds()),
			MinIntervalSeconds: uint64(limits.MinInterval.Seconds()),
			MaxNoticeSeconds:   uint64(limits.MaxNotice.Seconds()),
			MaxSamples:         uint64(limits.MaxSamples),
			GraceSeconds:       uint64(s.config.Grace.Seconds()),
			RequestsPerSecond:  uint64(limits.RequestsPerSecond),
			MaxPackBlocks:      storage.MaxPackBlocks,
			MaxPacks:           api.MaxPacks,
			MaxGrantBytes:      api.MaxGrantBytes,
		},
	}
}
