import Alert from '@mui/material/Alert';
import AppBar from '@mui/material/AppBar';
import Button from '@mui/material/Button';
import Chip from '@mui/material/Chip';
import Link from '@mui/material/Link';
import Tab from '@mui/material/Tab';
import Tabs from '@mui/material/Tabs';
import Toolbar from '@mui/material/Toolbar';
import Typography from '@mui/material/Typography';
import { useState } from 'react';
import { Invite, Updates } from './Forms.tsx';
import { Tasks } from './Tasks.tsx';

function ProjectTabs() {
  const [tab, setTab] = useState('Overview');
  return (
    <Tabs
      value={tab}
      onChange={(_, next) => setTab(next)}
      sx={{ borderBottom: 1, borderColor: 'divider' }}
    >
      {['Overview', 'Files', 'Activity'].map((name) => (
        <Tab key={name} value={name} label={name} />
      ))}
    </Tabs>
  );
}

export const Page = () => (
  <>
    <AppBar position="static">
      <Toolbar variant="dense" disableGutters sx={{ gap: 1, px: 2.5, minHeight: 56 }}>
        <Typography variant="h6" component="span" sx={{ mr: 1 }}>
          Harbour
        </Typography>
        <Button color="inherit">Projects</Button>
        <Button color="inherit" sx={{ mr: 'auto' }}>
          Billing
        </Button>
        <Chip size="small" color="primary" label="Pro" />
      </Toolbar>
    </AppBar>
    <div data-layout="page">
      <div data-layout="between">
        <div>
          <Typography variant="h5" component="h1">
            Spring launch
          </Typography>
          <Typography variant="body2" color="textSecondary">
            Due in 12 days. <Link href="#">Read the brief</Link>
          </Typography>
        </div>
        <div data-layout="row">
          <Button variant="outlined">Share</Button>
          <Button variant="contained">New task</Button>
        </div>
      </div>
      <ProjectTabs />
      <div data-layout="columns">
        <Invite />
        <Updates />
      </div>
      <Tasks />
      <div data-layout="columns">
        <Alert role="note" severity="success">
          The press kit is out.
        </Alert>
        <Alert role="note" severity="info">
          Review starts Monday.
        </Alert>
        <Alert role="note" severity="warning">
          Two seats are left.
        </Alert>
        <Alert role="note" severity="error">
          An upload failed.
        </Alert>
      </div>
      <div data-layout="row">
        <Button variant="contained" color="secondary">
          Archive
        </Button>
        <Button variant="contained" color="error">
          Delete
        </Button>
        <Button>Cancel</Button>
        <Button variant="contained" disabled>
          Publish
        </Button>
      </div>
    </div>
  </>
);
