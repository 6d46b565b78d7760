<ul aria-label="Templates"></ul>
