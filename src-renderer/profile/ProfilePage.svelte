<section aria-label="Soil profile"></section>
